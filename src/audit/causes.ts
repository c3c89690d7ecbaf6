/** Why the two packages differ, in the words of the audit's line. Its reader may never have seen the manual. */
export interface Wording {
  /** `'fix'` only if no app can want the old behaviour. In doubt, it is `'check'`. */
  kind: 'fix' | 'check';
  /** Follows "as". */
  because: string;
  /** Follows "This is harmless if". It is for a `'check'` whose remedy is missing, or is seldom worth the work. */
  harmlessIf?: string;
  /** How to keep the old rule, if it can be kept. */
  remedy?: string;
  /** It is not the component's doing, so one line does for the page. */
  isShared?: boolean;
}

const LEGACY_BOUNDARY =
  "boundary: 'legacy' in the config, onClickOutside's second argument. For a dependency's component, " +
  "call setOnClickOutsideDefaults({ boundary: 'legacy' }) before the first render";
const KEEP_PROP = 'keep that prop at its first value';
const CHECK_TARGET =
  'add checkInOutside(target, isOutside) to the config. For this target, return true to call your handler or false not to. ' +
  'For all others, return isOutside';
const KEEP_NAMED_NODE = 'If you use setClickOutsideRef, it must always return an element';
const DELETE_KEY = "delete that key from onClickOutside's second argument";
/** In place of `DELETE_KEY`, where the setting is a default for the page. */
export const DELETE_DEFAULT =
  'delete that key from your call of setOnClickOutsideDefaults, or set it to false in the config of this component';

export const CAUSES = {
  portal: {
    kind: 'check',
    because: 'the target is inside through a portal',
    remedy: LEGACY_BOUNDARY,
  },
  fragment: {
    kind: 'check',
    because:
      'all that the component renders is inside, and not just the first node of its fragment, so a backdrop beside a panel is too',
    remedy: LEGACY_BOUNDARY,
  },
  innerInstance: {
    kind: 'check',
    because: 'all that the component renders is inside, and not just what wrappedRef or getInstance gives',
    remedy:
      'name that element with setClickOutsideRef in the config; for wrappedRef, () => (wrapper) => wrapper.instanceRef',
  },
  staleNode: {
    kind: 'check',
    because:
      "it goes by the component's current node, where the original missed one that the component's own state showed or swapped",
    harmlessIf: 'only clicks outside what the component shows now should call your handler',
    remedy: `${CHECK_TARGET}. ${KEEP_NAMED_NODE}`,
  },
  missingNode: {
    kind: 'check',
    because:
      'setClickOutsideRef gave no node (undefined, a ref object or an error), which used to make everything outside',
    remedy: 'return an element from setClickOutsideRef',
  },
  wrapperAsInstance: {
    kind: 'check',
    because: 'setClickOutsideRef in the config is given the wrapper, and not what got wrappedRef',
    remedy: "read the wrapper's instanceRef there",
  },
  hidden: {
    kind: 'check',
    because: 'the component shows nothing, so no press is outside it',
    harmlessIf: 'your handler only closes the component',
    remedy: `always render a root element, even an empty one, as in <div>{isOpen && <Content />}</div>. ${KEEP_NAMED_NODE}`,
  },
  shadowRoot: {
    kind: 'check',
    because:
      'it follows events through slots and shadow roots, where the original saw only what reached the document',
    harmlessIf: 'a click in a web component should count like any other click',
    remedy: CHECK_TARGET,
  },
  frame: {
    kind: 'check',
    because: "it also listens in the component's own iframe or popup",
    harmlessIf: 'an outside click in that window should call your handler too',
    remedy: CHECK_TARGET,
  },
  lockedPage: {
    kind: 'fix',
    because:
      "the press lies in the component's box, and only missed it because a select or modal has turned the page's pointer events off",
  },

  removedTarget: {
    kind: 'check',
    because: 'a target that is removed during the event still counts as outside',
    remedy: LEGACY_BOUNDARY,
  },
  changedPage: {
    kind: 'check',
    because:
      'the event is judged by the page as it was before any handler ran, and a handler changed the target or the component',
    harmlessIf: 'a click should count by what the user saw when it began',
    remedy: `${CHECK_TARGET}. If the component showed nothing before the event, always render a root element instead`,
  },
  textTarget: {
    kind: 'fix',
    because: 'a text node is judged by its parent, where the original threw',
    isShared: true,
  },
  scrollbar: {
    kind: 'check',
    because:
      "excludeScrollbar covers every scrollbar, and nothing else, where the original went by the page's right and bottom edges",
    harmlessIf: 'clicks on scrollbars, and no others, should be ignored',
  },
  noLayout: {
    kind: 'fix',
    because:
      'excludeScrollbar no longer takes every press for one on a scrollbar where there is no layout, as in jsdom',
  },

  openingGesture: {
    kind: 'fix',
    because:
      'the event is part of the gesture that started the listening: the press or key that opened or enabled the component',
  },
  olderEvent: {
    kind: 'fix',
    because:
      "an event's timeStamp is no longer compared with the time of the mount, which a test's fake clock upsets",
  },
  pressInside: { kind: 'fix', because: 'the press began or ended inside, like a drag that selects text' },
  passedOnClick: {
    kind: 'check',
    because:
      'a click that a label or Enter makes on another element is judged by that label, or by the field that had focus',
    harmlessIf: 'only a label or field that is outside should call your handler',
  },
  oneCall: {
    kind: 'fix',
    because:
      'a tap, or a click on a label, gives one call of your handler, and not one for each of its events',
    isShared: true,
  },
  fileClick: {
    kind: 'check',
    because:
      "a script's click on a download link or a file input is no press, but how a page saves or opens a file",
    harmlessIf: "saving or opening a file doesn't have to close the component",
    isShared: true,
  },

  disableProp: {
    kind: 'check',
    because:
      'a change of the disableOnClickOutside prop takes effect, where the original read it only at mount',
    remedy:
      'keep that prop at its first value. But if it follows whether the component is open, leave it, and give a toggle that lies outside the class ignore-react-onclickoutside',
  },
  disabledInMount: {
    kind: 'check',
    because: "disableOnClickOutside() during the component's mount holds, where the original undid it",
    remedy: 'remove that call',
  },
  shownAgain: {
    kind: 'fix',
    because:
      'StrictMode, Suspense and Activity leave the listening on or off as it was, where the original went back to the prop',
  },
  typesProp: { kind: 'check', because: 'a change of the eventTypes prop takes effect', remedy: KEEP_PROP },
  cancelProp: {
    kind: 'check',
    because: 'a change of the preventDefault prop takes effect for touches too',
    remedy: KEEP_PROP,
  },
  ignoreClassProp: {
    kind: 'check',
    because: 'an array in outsideClickIgnoreClass names several classes, and null the default one',
    remedy: "pass one class name, or '' for none",
  },
  untouchedEvent: {
    kind: 'check',
    because:
      'preventDefault and stopPropagation touch only events that reach the handler, so not those inside',
    remedy: 'cancel or stop the others in a document listener of your own',
  },
  noHandler: {
    kind: 'fix',
    because:
      'it looks for the handler both in the props and behind wrappedRef, where the original looked in one place and threw',
  },
  order: {
    kind: 'check',
    because:
      'its listener has another place among those of the document since a prop changed, behind one that calls stopImmediatePropagation',
    remedy: 'keep the disableOnClickOutside, eventTypes and preventDefault props at their first values',
  },

  eventTypes: { kind: 'check', because: 'eventTypes in the config is obeyed', remedy: DELETE_KEY },
  outsideClickIgnoreClass: {
    kind: 'check',
    because: 'outsideClickIgnoreClass in the config is obeyed',
    remedy: DELETE_KEY,
  },
  preventDefault: { kind: 'check', because: 'preventDefault in the config is obeyed', remedy: DELETE_KEY },
  stopPropagation: { kind: 'check', because: 'stopPropagation in the config is obeyed', remedy: DELETE_KEY },
  checkInOutside: {
    kind: 'check',
    because: 'checkInOutside in the config has the last word',
    remedy: DELETE_KEY,
  },
  capture: { kind: 'check', because: 'capture in the config is obeyed', remedy: DELETE_KEY },
  detectIframes: { kind: 'check', because: 'detectIframes in the config is obeyed', remedy: DELETE_KEY },
} satisfies Record<string, Wording>;

export type Cause = keyof typeof CAUSES;
