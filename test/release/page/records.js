// What a program's run is compared by: calls, the page's own handlers, cancels, stops, errors and warnings.
import { isTimerRunning } from './clock';

let records = [];
let step;

export const beginStep = (number) => (step = number);

export function takeRecords() {
  const taken = records;
  records = [];
  return taken;
}

const nameOf = (target) => target?.id || target?.nodeName?.toLowerCase().replace('#', '') || 'window';

export function record(kind, fields, event) {
  const ofEvent = event && { type: event.type, target: nameOf(event.target) };
  records.push({ step, kind, ...fields, ...ofEvent });
}

/** `during` tells a call that comes before a dispatch returns from one that comes later. */
export function recordCall(id, event) {
  const during = window.event?.type ?? (isTimerRunning() ? 'timer' : 'script');
  record('call', { id, during, isTrusted: event.isTrusted }, event);
}

export const recordError = (error) => record('error', { message: error?.message ?? String(error) });

const { preventDefault, stopImmediatePropagation } = Event.prototype;
export const unrecorded = { preventDefault, stopImmediatePropagation };

export function recordIn(view) {
  for (const method of ['preventDefault', 'stopPropagation', 'stopImmediatePropagation']) {
    const original = view.Event.prototype[method];
    view.Event.prototype[method] = function () {
      original.call(this);
      // A passive listener's `preventDefault` has no effect.
      if (this.type !== 'error') record(method, { isCancelled: this.defaultPrevented }, this);
    };
  }
  view.addEventListener('error', (event) => {
    event.preventDefault();
    recordError(event.error ?? event.message);
  });
}

// React gives most of its warnings only once for a page, so the side that played first would have them alone.
const isFromReact = (text) => /^Warning:|%[so]/.test(text);

console.error = console.warn = (first) => {
  const message = String(first?.message ?? first).split('\n')[0];
  if (!isFromReact(message)) record('console', { message });
};
window.addEventListener('unhandledrejection', (event) => recordError(event.reason));
