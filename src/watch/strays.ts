import { isNode } from '../dom/nodes';
import { isReal, type Snapshot } from '../gestures/snapshot';
import { warnOnce } from '../options/warnings';
import type { Rules } from './rules';

// Warnings for an object that stands where a DOM node should. Use these only where `process.env.NODE_ENV !== 'production'`.

function isRefOrComponent(value: unknown): boolean {
  return !isNode(value) && value instanceof Object && ('current' in value || 'setState' in value);
}

/** No test renderer hands out these for a node, so this need not wait for an event. */
export function warnOfRefOrComponent(named: unknown): void {
  if (isRefOrComponent(named))
    warnOnce('setClickOutsideRef and getRootNode must return a DOM node, not a ref object or a component.');
}

/** What the object is, and how to get a node in its place. */
function describe(stray: object): [found: string, remedy: string] {
  if ('setState' in stray)
    return [
      `an instance of the class ${stray.constructor.name}`,
      'a DOM element that it renders, or one around it',
    ];
  if ('observeUsing' in stray) return ["a Fragment's ref", 'each of its elements, or one around them'];
  if ('current' in stray) return ['a ref object', 'its current element'];
  const keys = Object.keys(stray).slice(0, 5).join(', ');
  return [
    `an imperative handle or another object${keys && ` (with ${keys})`}`,
    'the DOM element that it holds, or one around it',
  ];
}

/** Test renderers hand out such objects, so only a person's press or key prints this. */
export function warnOfStray(snapshot: Snapshot, { name, boundary }: Rules): void {
  if (boundary.instance || !boundary.stray || !snapshot.step || !isReal(snapshot)) return;
  const { stray, namedFor } = boundary;
  if (namedFor && isRefOrComponent(stray)) return;
  const [found, remedy] = describe(stray);
  const source = namedFor ? 'setClickOutsideRef or getRootNode returned' : 'a ref holds';
  warnOnce(
    `${name}: ${source} ${found}, which is no DOM node and is ignored. ${namedFor ? 'Return' : 'Put the ref on'} ${remedy}.`,
  );
}
