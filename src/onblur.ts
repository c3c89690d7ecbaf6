export { isDomElementChild } from './core/isDomElementChild';
export { withOnBlur, withOnBlur as default } from './hoc/withOnBlur';

export type {
  BlurListenerOptions,
  InjectedOnBlurProps,
  OnBlurClass,
  OnBlurInstance,
  WithOnBlurOptions,
} from './hoc/withOnBlur.types';
