import * as React from 'react';
import { ClickOutside, isDomElementChild, onClickOutside, useOnBlur, useOutsideClick } from 'react-onoutside';
import type {
  ClickOutsideProps,
  InjectedOnClickOutProps,
  UseOnBlurOptions,
  UseOutsideClickOptions,
} from 'react-onoutside';
import withOnBlur from 'react-onoutside/onblur';
import type { BlurListenerOptions, InjectedOnBlurProps, WithOnBlurOptions } from 'react-onoutside/onblur';

export type Options = [
  ClickOutsideProps,
  UseOnBlurOptions,
  UseOutsideClickOptions,
  BlurListenerOptions,
  WithOnBlurOptions,
];

class Picker extends React.Component<InjectedOnBlurProps & { title: string; size: number }> {
  static defaultProps = { size: 1 };
  static sizes = [1, 2];
  open(): boolean {
    // @ts-expect-error onBlur is required
    this.props.setBlurListener({ once: true });
    this.props.setBlurListener((event: KeyboardEvent) => event.key, true);
    return this.props.setBlurListener({
      onBlur: (event) => event.type,
      checkInOutside: (node) => !isDomElementChild(document.body, node),
    });
  }
  render() {
    return null;
  }
}

export const Blurring = withOnBlur({ listenEsc: 'topmost' })(Picker);
export const Stacked = onClickOutside(Blurring, { boundary: 'node', capture: null });
export const Reversed = withOnBlur()(onClickOutside(Picker));
export const sizes: number[][] = [
  Blurring.sizes,
  Stacked.sizes,
  Blurring.WrappedComponent.sizes,
  Stacked.getClass().sizes,
];

const Label = (props: InjectedOnClickOutProps & { text: string; wrappedRef: React.Ref<HTMLElement> }) => (
  <b>{props.text}</b>
);
const Memo = onClickOutside(React.memo(Label));
const Lazy = onClickOutside(React.lazy(async () => ({ default: Label })));
const Forwarding = onClickOutside(
  React.forwardRef<HTMLElement, { text: string }>((props, ref) => <b ref={ref}>{props.text}</b>),
);
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- `any` matches more than other types do
const WithAnyRef = onClickOutside((props: { wrappedRef: any }) => <b ref={props.wrappedRef} />);
const WithOptionalRef = onClickOutside((props: { wrappedRef?: React.Ref<HTMLElement> }) => (
  <b ref={props.wrappedRef} />
));

class Loose extends React.Component<{ title: string }> {
  static defaultProps = { title: '', tone: 'plain' };
  static propTypes = { title: () => null, onPick: () => null };
}
const DeclaredByStatics = onClickOutside(Loose);
const Sized = Object.assign((props: { size: number }) => <b>{props.size}</b>, { defaultProps: { size: 1 } });
const DefaultInMemo = onClickOutside(React.memo(Sized));

export function Page() {
  const button = React.useRef<HTMLButtonElement>(null);
  const div = useOutsideClick({ ref: [button], handler: (event: MouseEvent) => event.button });
  const svg = useOnBlur<SVGSVGElement>({ onBlur: (event) => event.type, ref: button });
  // @ts-expect-error the handler is required
  useOutsideClick({ ref: button });
  // @ts-expect-error there is no such mode
  useOnBlur({ onBlur() {}, listenEsc: 'top' });
  // @ts-expect-error there is no such boundary
  onClickOutside(Label, { boundary: 'dom' });

  return (
    <ClickOutside onClick={(event) => event.type} detectIframes={false}>
      <div ref={div} />
      <svg ref={svg} />
      {/* @ts-expect-error the ref is for another element */}
      <div ref={svg} />
      <Blurring title="" ref={(wrapper) => void wrapper?.getInstance().open()} />
      {/* @ts-expect-error a required prop is missing */}
      <Blurring />
      <Stacked
        title=""
        outsideClickIgnoreClass={['a', 'b']}
        ref={(wrapper) => void wrapper?.getInstance().open()}
      />
      <Reversed title="" eventTypes="click" />
      <Memo text="" ref={(wrapper) => void wrapper?.getInstance().componentNode?.focus()} />
      <Lazy text="" handleClickOutside={(event: MouseEvent) => event.button} />
      {/* @ts-expect-error the wrapper gives wrappedRef */}
      <Memo text="" wrappedRef={null} />
      <Forwarding text="" />
      <WithAnyRef />
      <WithOptionalRef wrappedRef={null} />
      <DeclaredByStatics tone="loud" onPick={undefined} />
      <DefaultInMemo />
      {/* @ts-expect-error a default does not change a prop's type */}
      <DefaultInMemo size="" />
      {/* @ts-expect-error a required prop is missing */}
      <Memo />
      {/* @ts-expect-error the handler is required */}
      <ClickOutside />
    </ClickOutside>
  );
}
