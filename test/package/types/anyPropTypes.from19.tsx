import * as React from 'react';
import { Blurring, Memo, Pressing } from './anyPropTypes';

export const elements = [
  // @ts-expect-error a required prop is missing
  <Pressing />,
  // @ts-expect-error a title is a string
  <Pressing title={1} />,
  // @ts-expect-error there is no such prop
  <Pressing title="" colour="" />,
  // @ts-expect-error a required prop is missing
  <Blurring />,
  // @ts-expect-error a title is a string
  <Blurring title={1} />,
  // @ts-expect-error there is no such prop
  <Blurring title="" colour="" />,
  // @ts-expect-error a required prop is missing
  <Memo />,
  // @ts-expect-error a title is a string
  <Memo title={1} />,
  // @ts-expect-error there is no such prop
  <Memo title="" colour="" />,
];
