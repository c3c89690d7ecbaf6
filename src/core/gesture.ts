import { pathOf } from './dom';
import { isTab } from './keys';
import { nextSerial, type Cause, type Gesture, type Sighting } from './sighting';

// Serial 0 is older than any watcher: the stand-in for a gesture that began while nobody listened.
let press: Gesture = { serial: 0, ends: [] };
let keystroke: Gesture = { serial: 0, ends: [] };
let latest: { deref(): Sighting | undefined } | undefined;

/** Whether this was a click that makes a label focus and click `target`, or the host that hides it. */
function isLabelClickFor({ type, path }: Sighting, target: Node): boolean {
  return (
    type === 'click' &&
    (path as HTMLLabelElement[]).some(
      ({ control }) => !path.includes(control!) && pathOf(control).includes(target),
    )
  );
}

function causeOfFocus(previous: Sighting, target: Node): Cause | undefined {
  const { type, event, path, gesture } = previous;
  // Firefox runs a label's action while its click is still being dispatched.
  if (isLabelClickFor(previous, target)) return 'press';
  // WebKit clicks a label's control first, and then focuses it.
  if (type === 'click' && previous.cause && path.includes(target)) return 'press';
  if (type === 'keydown' && isTab(event)) return 'tab';
  if (event.eventPhase) return 'handler';
  // A disabled control sends no mouse events, yet a press on it moves focus.
  if (
    (gesture.isTap ? /^(pointer|touch|mousedown)/ : /(pointer|mouse)down/).test(type) &&
    path.includes(target)
  )
    return 'press';
}

/** The gesture that an event continues, if it doesn't begin one. */
function gestureUnderWay(event: Event, target: Node, lead?: Sighting): Gesture | false | undefined {
  const { type, detail, repeat, isTrusted } = event as UIEvent & KeyboardEvent;
  if (/^key/.test(type)) return (type !== 'keydown' || repeat) && keystroke;
  if (/^touch|(pointer|mouse)up/.test(type)) return press;
  if (!/mousedown|click|contextmenu/.test(type)) return;
  // A second button sends no `pointerdown`, nor does WebKit after it has missed a button's release.
  if (type === 'mousedown' && press.hasMouseDown && detail) return;
  if (detail && (isTrusted || type !== 'click')) return press;

  // Made by a key, a screen reader or a script: only the event just before can tie it to a gesture.
  return (
    lead &&
    lead.event.isTrusted === isTrusted &&
    (type === 'mousedown' ? /^(pointer|touch)/ : /^(pointer|touch|mouse|key)/).test(lead.type) &&
    (!!detail || lead.path.includes(target)) &&
    lead.gesture
  );
}

/** Numbers an event and places it in its gesture. Call it once for each event, in order. */
export function sight(event: Event, path: Node[], serial = nextSerial()): Sighting {
  const { type, detail, isTrusted, pointerType } = event as PointerEvent;
  const [target] = path;
  const previous = latest && latest.deref();
  const lead = previous && previous.type === 'focusin' ? previous.lead : previous;
  const isFocus = /^(focus|blur)/.test(type);
  const cause = isFocus
    ? previous && causeOfFocus(previous, target)
    : type === 'click' && lead && isLabelClickFor(lead, target)
      ? 'press'
      : undefined;
  const own: Gesture = { serial, ends: [] };
  const gesture =
    (cause ? (isFocus ? previous : lead)!.gesture : gestureUnderWay(event, target, lead)) || own;

  // What a script does goes by its own target, even in the middle of a press.
  let origin = gesture;
  if (type === 'click' && !isTrusted && !detail && !cause) origin = own;
  if (type === 'focusin' && cause === 'handler') origin = { serial: gesture.serial, ends: [] };

  const sighting: Sighting = {
    event,
    type,
    path,
    serial,
    gesture,
    origin,
    cause,
    lead: isFocus ? lead : undefined,
    spared: new Set(),
    isReal: isTrusted && 'PointerEvent' in window,
    isEcho: !!cause || (!!gesture.isTap && !/^(touch|pointer)/.test(type)),
  };

  // An event that a handler dispatches must not disturb the gesture around it.
  if (previous && previous.event !== event && previous.event.eventPhase) return sighting;

  if (type === 'keydown') keystroke = gesture;
  if (gesture === own && /(pointer|mouse)down/.test(type)) {
    press = own;
    press.ends[0] = sighting.spared;
    press.isTap = /touch|pen/.test(pointerType);
  }
  if (type === 'mousedown') press.hasMouseDown = true;
  if (type === 'pointerup') press.ends[1] = sighting.spared;
  if (type === 'mouseup') press.ends[2] = sighting.spared;
  if (!isFocus || type === 'focusin') latest = { deref: () => sighting };
  return sighting;
}

/** Lets the garbage collector have the latest event, and the nodes on its path, once it is over. */
export function releaseLatest(): void {
  const sighting = latest && latest.deref();
  if (sighting && typeof WeakRef === 'function') latest = new WeakRef(sighting);
}

/** The probe has not been hearing this type, so what it saw last may be long over. */
export function forgetMissed(type: string): void {
  const sighting = latest && latest.deref();
  if (sighting && sighting.event.eventPhase) return;
  latest = undefined;
  if (type === 'pointerdown') press = { serial: 0, ends: [] };
}
