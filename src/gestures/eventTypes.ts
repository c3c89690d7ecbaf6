export const enum Device {
  /** Pointer and touch events, which come first. */
  Pointer = 1,
  /** Mouse events, which a browser also emulates after a touch. */
  Mouse,
  Key,
}

/** How far a click, tap or key press has come. */
export const enum Step {
  Down = 1,
  Up,
  /** The `click` or `contextmenu` that follows. */
  Click,
}

export interface EventKind {
  device?: Device;
  step?: Step;
}

/** The events that make up a click, a tap or a key press. One with no `step` belongs to the current press. */
export const EVENT_KINDS: Record<string, EventKind | undefined> = {
  pointerdown: { device: Device.Pointer, step: Step.Down },
  touchstart: { device: Device.Pointer, step: Step.Down },
  mousedown: { device: Device.Mouse, step: Step.Down },
  keydown: { device: Device.Key, step: Step.Down },
  pointerup: { device: Device.Pointer, step: Step.Up },
  pointercancel: { device: Device.Pointer, step: Step.Up },
  touchend: { device: Device.Pointer, step: Step.Up },
  mouseup: { device: Device.Mouse, step: Step.Up },
  keyup: { device: Device.Key, step: Step.Up },
  click: { device: Device.Mouse, step: Step.Click },
  contextmenu: { device: Device.Mouse, step: Step.Click },
  touchmove: { device: Device.Pointer },
  touchcancel: { device: Device.Pointer },
  auxclick: { device: Device.Mouse },
  dblclick: { device: Device.Mouse },
};

const PRESS_STARTS = ['pointerdown', 'mousedown', 'touchstart'];
/** The window's `blur` is the only sign of a click in an iframe. */
const ALWAYS = ['pointerdown', 'blur'];
const WHOLE_GESTURES = [
  'pointerdown',
  'blur',
  'mousedown',
  'pointerup',
  'pointercancel',
  'touchend',
  'click',
  'keydown',
  'keyup',
];

/** The events that the probe must see, besides a watcher's own types, to tell their gestures apart. */
export function gestureTypesFor(types: readonly string[], detectIframes?: boolean | null): string[] {
  // A watcher that listens only for the start of a press needs to know nothing about its end, or about keys.
  return detectIframes || types.some((type) => !PRESS_STARTS.includes(type)) ? WHOLE_GESTURES : ALWAYS;
}
