/* eslint-disable @typescript-eslint/no-explicit-any -- this form is what is tested */
import * as React from 'react';
import { onClickOutside, withOnBlur } from 'react-onoutside';

class Menu extends React.Component<{ title: string }> {
  static propTypes: any;
}
const Label = Object.assign((props: { title: string }) => <b>{props.title}</b>, {
  propTypes: {} as Record<string, any>,
});

export const Pressing = onClickOutside(Menu);
export const Blurring = withOnBlur()(Menu);
export const Memo = onClickOutside(React.memo(Label));

export const elements = [<Pressing title="" />, <Blurring title="" />, <Memo title="" />];
