import * as React from 'react';
import { ClickOutside, onClickOutside, useOnBlur, useOutsideClick, withOnBlur } from 'react-onoutside';
import type {
  AdditionalProps,
  BlurListenerOptions,
  ClickOutsideProps,
  ConfigObject,
  InjectedOnBlurProps,
  UseOnBlurOptions,
  UseOutsideClickOptions,
  UseOutsideClickProps,
} from 'react-onoutside';

declare const isOn: boolean;
const close = () => {};
const Menu = (props: { title: string }) => <p>{props.title}</p>;

const Wrapped = onClickOutside(Menu, {
  handleClickOutside: isOn && (() => close),
  setClickOutsideRef: isOn && (() => () => document.body),
  checkInOutside: isOn && ((node, isOutside) => isOutside && !node.hidden),
});
export const Layer = withOnBlur({ onlyTopmost: true })(Menu);

export function Page({ setBlurListener }: InjectedOnBlurProps) {
  const [anchor] = React.useState<HTMLButtonElement | null>(null);
  const [form] = React.useState<HTMLFormElement | null>(null);
  const chakra: UseOutsideClickProps = {
    ref: React.useRef<HTMLElement>(null),
    handler: close,
    enabled: isOn,
  };
  useOutsideClick(chakra);
  useOutsideClick({ ref: [anchor, form, React.useRef<SVGSVGElement>(null)], handler: isOn && close });
  useOnBlur({
    ref: anchor,
    onBlur: isOn && ((event) => event.type),
    checkInOutside: false,
    onlyTopmost: true,
  });
  setBlurListener({ onBlur: close, getRootNode: false, checkInOutside: false, onlyTopmost: true });
  // @ts-expect-error this function can't be left out
  setBlurListener({ onBlur: false });
  // @ts-expect-error true is no function
  useOutsideClick({ handler: true });
  // @ts-expect-error a selector is no element
  useOutsideClick({ handler: close, ref: '#menu' });
  return (
    <ClickOutside onClick={isOn && close} checkInOutside={false}>
      <Wrapped title="" handleClickOutside={isOn && close} />
    </ClickOutside>
  );
}

// Code also reads the exported types, so they have no `false`.
export function read(
  event: Event,
  given: [ConfigObject, AdditionalProps, BlurListenerOptions, ClickOutsideProps, UseOutsideClickOptions],
) {
  const [config, props, listener, clickOutside, { handler, ref }] = given;
  config.setClickOutsideRef?.();
  props.handleClickOutside?.(event);
  listener.getRootNode?.(null);
  clickOutside.onClick?.(event);
  handler?.(event);
  return ref && 'current' in ref && ref.current?.id;
}
export const AsType: React.ComponentType<ClickOutsideProps> = ClickOutside;
export class Subclass extends Wrapped {}
export const AsClass: React.ComponentClass<React.ComponentProps<typeof Wrapped>> = Wrapped;
export const withRefs = (
  <ClickOutside onClick={close} ref={React.createRef<ClickOutside>()}>
    <Wrapped title="" handleClickOutside={false} ref={(wrapper) => void wrapper?.enableOnClickOutside()} />
    {/* @ts-expect-error there is no such prop */}
    <ClickOutside onClick={close} colour="red" />
    {/* @ts-expect-error true is no function */}
    <Wrapped title="" handleClickOutside />
  </ClickOutside>
);
export const readDerived = (
  event: Event,
  options: Parameters<typeof useOutsideClick>[0],
  props: React.ComponentProps<typeof ClickOutside>,
) => [options.handler?.(event), props.onClick?.(event)];
export const mock: typeof useOutsideClick = (options: UseOutsideClickOptions) => () => options;
export const useTyped = () => useOutsideClick<SVGSVGElement>({ handler: isOn && close });
export const passesOn: typeof useOnBlur = (options: UseOnBlurOptions) => useOnBlur(options);
const counted = <Options, Result>(hook: (options: Options) => Result) => hook;
const useCounted = counted(useOutsideClick) as typeof useOutsideClick;
export const useCountedSvg = () => useCounted<SVGSVGElement>({ handler: close });
type EitherHook = (options: UseOutsideClickOptions & UseOnBlurOptions) => React.Ref<HTMLElement>;
const useEither: EitherHook = isOn ? useOutsideClick : useOnBlur;
export const useBoth = () => useEither({ handler: close, onBlur: close });
export let instance: ClickOutside | null = null;
export const keepsInstance = <ClickOutside onClick={close} ref={(one) => void (instance = one)} />;
export const same = (one: InstanceType<typeof ClickOutside>): ClickOutside => one;
export class OwnClickOutside extends ClickOutside {}
export const injected: typeof ClickOutside = OwnClickOutside;

// With `declaration`, each of these has to be written out in the user's own types.
export const Memoized = React.memo(ClickOutside);
export const compound = Object.assign(() => null, { ClickOutside, useOnBlur, useOutsideClick });
export const instanceRef = React.createRef<ClickOutside>();
export const element = React.createElement(ClickOutside, { onClick: close });

// The parameter types include `false`. The changelog gives these two ways to read them.
export const stub: InjectedOnBlurProps['setBlurListener'] = (options) =>
  typeof options !== 'function' && !!(options.getRootNode && options.getRootNode(null));
export const readConfig = (config: ConfigObject) => config.setClickOutsideRef?.();
