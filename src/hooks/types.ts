import type * as React from 'react';
import type { SwitchOptions } from '../blur/switches';

type NodeRef = { readonly current: Element | null | undefined };

/** With `current`, so that code which reads the option as a ref object still compiles. */
type RefOrElement = NodeRef | (Element & { readonly current?: undefined }) | null | undefined;

interface SharedOptions {
  /**
   * If false, no listeners are added.
   * @default true
   */
  enabled?: boolean | null | undefined;
  /**
   * An element with this class, and its DOM descendants, count as inside.
   * @default 'ignore-react-onclickoutside'
   */
  outsideClickIgnoreClass?: string | readonly string[] | null | undefined;
  /**
   * Decides whether a target counts as outside: return true if it does.
   * @default none
   */
  checkInOutside?: ((node: HTMLElement, isOutside: boolean) => unknown) | null | undefined;
}

export interface RefOption {
  /**
   * A ref object or an element, or an array of them. All are inside, along with the returned ref's elements.
   * @default none
   */
  ref?: RefOrElement | readonly RefOrElement[];
}

export interface PressOptions extends SharedOptions {
  /**
   * Fire on just these DOM events.
   * @default once for each click or tap, when it ends
   */
  eventTypes?: string | readonly string[] | null | undefined;
  /**
   * Ignore clicks on a scrollbar.
   * @default true
   */
  excludeScrollbar?: boolean | null | undefined;
  /**
   * Also fire for a click in an outside iframe, with the window's `blur` event.
   * @default true
   */
  detectIframes?: boolean | null | undefined;
}

/** Gets the native event. Declared as a method, so that a handler may name a narrower event type. */
export type Handler = { handle(event: Event): void }['handle'];

export interface UseOutsideClickOptions extends PressOptions, RefOption {
  /** Gets the native event. */
  handler: Handler | undefined;
}

/** The name that Chakra gives to the same options. */
export type UseOutsideClickProps = UseOutsideClickOptions;

export interface UseOnBlurOptions extends SharedOptions, RefOption, SwitchOptions {
  /** Gets the native event. */
  onBlur: Handler | undefined;
  /**
   * The DOM events that count as a click, such as `'mousedown'`.
   * @default the end of a click or tap
   */
  eventTypes?: string | readonly string[] | null | undefined;
}

export interface ClickOutsideProps extends PressOptions {
  /** Gets the native event. */
  onClick: Handler | undefined;
  children?: React.ReactNode;
}
