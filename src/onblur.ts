export { isDomElementChild } from './dom/isDomElementChild';
export { withOnBlur, withOnBlur as default } from './hoc/withOnBlur/withOnBlur';

export type {
  BlurListenerOptions,
  InjectedOnBlurProps,
  OnBlurClass,
  OnBlurInstance,
  WithOnBlurOptions,
} from './hoc/withOnBlur/types';
