export { IGNORE_CLASS_NAME } from './options/ignoreClassName';
export { isDomElementChild } from './dom/isDomElementChild';
export { onClickOutside, onClickOutside as default } from './hoc/onClickOutside/onClickOutside';
export { setOnClickOutsideDefaults } from './hoc/onClickOutside/defaults';
export { withOnBlur } from './hoc/withOnBlur/withOnBlur';
export { ClickOutside } from './hooks/ClickOutside';
export { useOnBlur } from './hooks/useOnBlur';
export { useOutsideClick } from './hooks/useOutsideClick';

export type {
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
} from './hoc/onClickOutside/types';
export type {
  BlurListenerOptions,
  InjectedOnBlurProps,
  OnBlurClass,
  OnBlurInstance,
  WithOnBlurOptions,
} from './hoc/withOnBlur/types';
export type {
  ClickOutsideProps,
  UseOnBlurOptions,
  UseOutsideClickOptions,
  UseOutsideClickProps,
} from './hooks/types';
