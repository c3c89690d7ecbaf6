/** Why the two packages differ, in the words of the audit's line. docs/audit.md lists each. */
export interface Wording {
  /** Follows "as". */
  because: string;
  /** How to keep the old rule, if it can be kept. */
  remedy?: string;
  /** It is not the component's doing, so one line does for the page. */
  isShared?: boolean;
}

export const CAUSES = {
  portal: { because: 'the target is inside through a portal', remedy: "boundary: 'node'" },
  fragment: {
    because: 'all that the component renders is inside, and not just the first node of its fragment',
    remedy: "boundary: 'node'",
  },
  innerInstance: {
    because: 'all that the component renders is inside, and not just what wrappedRef or getInstance gives',
    remedy: 'name that element with setClickOutsideRef',
  },
  staleNode: {
    because: "it goes by the component's current node, and not by the one from the wrapper's last render",
  },
  missingNode: {
    because: 'setClickOutsideRef gave no node, which used to make everything outside',
    remedy: 'return an element from setClickOutsideRef',
  },
  wrapperAsInstance: {
    because: 'setClickOutsideRef in the config is given the wrapper, and not what got wrappedRef',
    remedy: "read the wrapper's instanceRef there",
  },
  hidden: { because: 'the component shows nothing' },
  shadowRoot: { because: 'it follows events through slots and shadow roots' },
  frame: { because: "it also listens in the component's own iframe or popup" },
  lockedPage: { because: "the press lies in the component's box on a locked page" },

  removedTarget: {
    because: 'a target that is removed during the event still counts',
    remedy: 'give that element the ignore class',
  },
  changedPage: { because: 'the event is judged by the page as it was before any handler ran' },
  textTarget: { because: 'a text node is judged by its parent', isShared: true },
  scrollbar: { because: 'excludeScrollbar covers every scrollbar, and nothing else' },
  noLayout: {
    because:
      'excludeScrollbar no longer takes every press for one on a scrollbar where there is no layout, as in jsdom',
  },

  openingGesture: { because: 'the event is part of the gesture that started the listening' },
  olderEvent: { because: "an event's timeStamp is no longer compared with the time of the mount" },
  pressInside: { because: 'the press began or ended inside' },
  passedOnClick: { because: 'a click that a label or Enter makes is judged by that label or field' },
  oneCall: { because: 'a tap, or a click on a label, gives one call', isShared: true },
  fileClick: { because: "a script's click on a download link or a file input is no press", isShared: true },

  disableProp: {
    because: 'a change of the disableOnClickOutside prop takes effect',
    remedy: 'keep that prop at its first value',
  },
  disabledInMount: {
    because: "disableOnClickOutside() during the component's mount holds",
    remedy: 'remove that call',
  },
  shownAgain: { because: 'StrictMode, Suspense and Activity leave the listening on or off as it was' },
  typesProp: {
    because: 'a change of the eventTypes prop takes effect',
    remedy: 'keep that prop at its first value',
  },
  cancelProp: {
    because: 'a change of the preventDefault prop takes effect for touches too',
    remedy: 'keep that prop at its first value',
  },
  ignoreClassProp: {
    because: 'an array in outsideClickIgnoreClass names several classes, and null the default one',
    remedy: "pass one class name, or '' for none",
  },
  untouchedEvent: {
    because: 'preventDefault and stopPropagation touch only events that reach the handler',
    remedy: 'cancel or stop the others in a document listener of your own',
  },
  noHandler: { because: 'it looks for the handler both in the props and behind wrappedRef' },
  order: { because: 'its listener has another place among those of the document' },

  eventTypes: { because: 'eventTypes in the config is obeyed', remedy: 'delete that key' },
  outsideClickIgnoreClass: {
    because: 'outsideClickIgnoreClass in the config is obeyed',
    remedy: 'delete that key',
  },
  preventDefault: { because: 'preventDefault in the config is obeyed', remedy: 'delete that key' },
  stopPropagation: { because: 'stopPropagation in the config is obeyed', remedy: 'delete that key' },
  checkInOutside: { because: 'checkInOutside in the config has the last word', remedy: 'delete that key' },
  capture: {
    because: 'capture in the config is obeyed',
    remedy: 'delete that key',
  },
  detectIframes: { because: 'detectIframes in the config is obeyed', remedy: 'delete that key' },
} satisfies Record<string, Wording>;

export type Cause = keyof typeof CAUSES;
