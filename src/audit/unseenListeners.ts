import { attempt } from '../dom/attempt';
import type { Cleanup } from '../dom/listen';

type Methods = Pick<EventTarget, 'addEventListener' | 'removeEventListener'>;

/** The marks of a spy by Jest or Vitest, Sinon and Jasmine. */
const SPY_MARKS = ['mock', 'isSinonProxy', 'calls'];

/** Kept from the first time that they were not spied on. */
let domMethods: Methods | undefined;

const isSpy = (method: object): boolean => SPY_MARKS.some((mark) => mark in method);

/** A test's mock mostly sits on the document itself, and leaves the prototype as it was. */
function findDomMethods(): Methods | undefined {
  const prototype = Object.getPrototypeOf(document);
  // zone.js would merge the page's listeners with ours, and give them our options.
  const unpatched = (name: string): Methods['addEventListener'] =>
    prototype[`__zone_symbol__${name}`] ?? prototype[name];
  const methods = {
    addEventListener: unpatched('addEventListener'),
    removeEventListener: unpatched('removeEventListener'),
  };
  return Object.values(methods).every((method) => method && !isSpy(method)) ? methods : undefined;
}

export function canListenUnseen(): boolean {
  domMethods ??= findDomMethods();
  return !!domMethods;
}

/** Whether a listener given to `document.addEventListener` might never reach the DOM. */
export function mayBeMocked(): boolean {
  return document.addEventListener !== domMethods?.addEventListener;
}

/** Adds a listener that a test's mock of `addEventListener` doesn't see. */
export function listenUnseen(
  target: EventTarget,
  type: string,
  phase: 'capture' | 'bubble',
  listener: (event: Event) => void,
): Cleanup {
  const options = { capture: phase === 'capture', passive: true };
  const safely = (event: Event): void => attempt(() => listener(event));
  // Vitest's `window` is Node's global, which the DOM's methods refuse.
  attempt(() => domMethods?.addEventListener.call(target, type, safely, options));
  return () => attempt(() => domMethods?.removeEventListener.call(target, type, safely, options));
}
