import { isNode } from '../dom/nodes';
import { isTrackableUserInput, type Snapshot } from '../gestures/snapshot';
import { warnOnce } from '../options/warnings';
import type { Rules } from './rules';

// Warnings for an object that is given in place of a DOM node. Use these only where `process.env.NODE_ENV !==
// 'production'`.

function isRefOrComponent(value: unknown): boolean {
  return !isNode(value) && value instanceof Object && ('current' in value || 'setState' in value);
}

/** Test renderers never give these in place of a node, so this warning need not wait for an event. */
export function warnOfRefOrComponent(named: unknown): void {
  if (isRefOrComponent(named))
    warnOnce('setClickOutsideRef and getRootNode must return a DOM node, not a ref object or a component.');
}

/** What the object is, and how to get a node in its place. */
function describe(nonNode: object): [found: string, remedy: string] {
  if ('setState' in nonNode)
    return [
      `an instance of the class ${nonNode.constructor.name}`,
      'a DOM element that it renders, or one around it',
    ];
  if ('observeUsing' in nonNode) return ["a Fragment's ref", 'each of its elements, or one around them'];
  if ('current' in nonNode) return ['a ref object', 'its current element'];
  const keys = Object.keys(nonNode).slice(0, 5).join(', ');
  return [
    `an imperative handle or another object${keys && ` (with ${keys})`}`,
    'the DOM element that it holds, or one around it',
  ];
}

/** Test renderers give such objects in place of nodes, so this warns only after trusted user input. */
export function warnOfNonNode(snapshot: Snapshot, { name, boundary }: Rules): void {
  if (boundary.instance || !boundary.nonNode || !snapshot.step || !isTrackableUserInput(snapshot)) return;
  const { nonNode, namedFor } = boundary;
  if (namedFor && isRefOrComponent(nonNode)) return;
  const [found, remedy] = describe(nonNode);
  const source = namedFor ? 'setClickOutsideRef or getRootNode returned' : 'a ref holds';
  warnOnce(
    `${name}: ${source} ${found}, which is no DOM node and is ignored. ${namedFor ? 'Return' : 'Put the ref on'} ${remedy}.`,
  );
}
