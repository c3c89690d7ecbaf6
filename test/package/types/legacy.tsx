// Compiles against @types/react-onclickoutside too, which shows that it is code which users may have.
/* eslint-disable @typescript-eslint/no-explicit-any -- such code has it */
import * as React from 'react';
import onClickOutside, {
  AdditionalProps,
  ClickOutComponentClass,
  ComponentConstructor,
  ConfigObject,
  HandleClickOutside,
  InjectedOnClickOutProps,
  OnClickOutProps,
  WithoutInjectedClickOutProps,
  WrapperClass,
  WrapperInstance,
} from 'react-onclickoutside';

interface Props extends InjectedOnClickOutProps {
  title: string;
  size: number;
}

class Menu extends React.Component<Props> implements HandleClickOutside<HTMLElement> {
  static defaultProps = { size: 1 };
  handleClickOutside = (event: React.MouseEvent<HTMLElement>) => event.preventDefault();
  close() {}
  render() {
    return <div onClick={this.props.disableOnClickOutside} />;
  }
}

const config: ConfigObject = { excludeScrollbar: true, handleClickOutside: () => {} };
const extra: AdditionalProps = {
  eventTypes: ['click'],
  outsideClickIgnoreClass: 'skip',
  disableOnClickOutside: true,
};
export const asConfig: ConfigObject = extra;
export const asConstructor: ComponentConstructor<Props> = Menu;
export const asClass: ClickOutComponentClass<Props> = Menu;
export const ownProps: WithoutInjectedClickOutProps<Props> = { title: '', size: 1 };
export const allProps: OnClickOutProps<Props> = { ...ownProps, ...extra };

export const Wrapped = onClickOutside(Menu, config);
export const Annotated: WrapperClass<Props, typeof Menu> = onClickOutside<typeof Menu, Props>(Menu);
export const Arrow = onClickOutside((props: { label: string }) => <p>{props.label}</p>);

const ref = React.createRef<WrapperInstance<Props, typeof Menu>>();
ref.current?.getInstance().close();

export const elements = [
  <Wrapped title="" ref={ref} {...extra} />,
  <Annotated title="" handleClickOutside={(event: React.MouseEvent) => event.currentTarget} />,
  <Arrow label="" eventTypes="click" preventDefault stopPropagation />,
  // @ts-expect-error a required prop is missing
  <Wrapped />,
  // @ts-expect-error an event type is a string
  <Wrapped title="" eventTypes={1} />,
  // @ts-expect-error there is no such prop
  <Arrow label="" colour="" />,
];

export function wrap<T>(component: React.ComponentType<T>): React.ComponentClass<OnClickOutProps<T>> {
  return onClickOutside(component);
}
export function wrapWithId<T extends { id: string }>(
  component: React.ComponentType<T>,
): React.ComponentType<OnClickOutProps<T>> {
  const Wrapper = onClickOutside(component);
  return Wrapper;
}
export function wrapWrongly<T>(component: React.ComponentType<T>): React.ComponentClass<T & { id: string }> {
  const Wrapper = onClickOutside(component);
  // @ts-expect-error the wrapper has no such prop
  return Wrapper;
}

export const openAny = (wrapper: WrapperInstance<any, any>) => wrapper.getInstance().open();
export const openByTitle = (wrapper: WrapperInstance<Props, any>) =>
  wrapper.getInstance().open(wrapper.props.title);
export const anyRef = <Wrapped title="" ref={React.createRef<WrapperInstance<any, any>>()} />;

// @ts-expect-error there is no such method
ref.current?.getInstance().open();
// @ts-expect-error a number is no component
onClickOutside(1);
