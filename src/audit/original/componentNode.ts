import { attempt } from '../../dom/attempt';
import { isNode } from '../../dom/nodes';
import { renderedBy } from '../../react-tree/renderedNodes';
import type { Instance } from '../../react-tree/instance';
import type { Subject } from '../subject';

/** What a wrapper's arrow function, `memo` or `forwardRef` has handed to `wrappedRef`. Those have no prototype. */
function wrappedRefOf(instance: Instance): Instance | null | undefined {
  const { getClass } = instance.constructor as { getClass?(): { prototype?: object } };
  return instance.instanceRef && getClass && !getClass().prototype ? instance.instanceRef : null;
}

/** The original's `getInstance()`. Unlike ours, it went on through `wrappedRef`. */
export function originalInstance({ wrapper }: Subject): Instance {
  let instance = wrapper.getInstance() || wrapper;
  for (let ref = wrappedRefOf(instance); ref; ref = wrappedRefOf(instance)) {
    instance = ref.getInstance?.() || ref;
  }
  return instance;
}

/** What `findDOMNode` gives. */
function firstNodeOf(instance: Instance): Node | null {
  if (isNode(instance)) return instance;
  return ('setState' in instance && renderedBy(instance).nodes[0]) || null;
}

/** What the user's `setClickOutsideRef` has just told the engine. Reusing it spares that function a call. */
export interface NamedNode {
  node: unknown;
}

function namedByConfig(subject: Subject, instance: Instance, namedNode?: NamedNode): unknown {
  const { setClickOutsideRef } = subject.config;
  const ask = (given: Instance): unknown => setClickOutsideRef && attempt(() => setClickOutsideRef()(given));
  const ours = subject.wrapper.getInstance() || instance;
  const node = namedNode ? namedNode.node : ask(ours);
  // A function that finds a node from our instance was written for it.
  return isNode(node) || instance === ours ? node : ask(instance);
}

/** The node that the original would take for the component's, if it looked now. It checked nothing of it. */
export function findOriginalNode(subject: Subject, namedNode?: NamedNode): unknown {
  const instance = originalInstance(subject);
  const { setClickOutsideRef } = instance;
  if (subject.config.setClickOutsideRef) return namedByConfig(subject, instance, namedNode);
  if (typeof setClickOutsideRef !== 'function') return firstNodeOf(instance);
  const isAnswered = namedNode && instance === subject.wrapper.getInstance();
  return isAnswered ? namedNode.node : attempt(() => setClickOutsideRef.call(instance));
}

/** The original's `componentNode`, which it kept until the wrapper rendered again. */
export interface KeptNode {
  /**
   * Only `null` made it ignore all events. With `undefined`, or anything else that is not a node, everything was
   * outside.
   */
  kind: 'node' | 'null' | 'other';
  /** The node, held so that it can be collected once the page has dropped it. */
  holder: WeakSet<Node>;
}

export function keep(found: unknown): KeptNode {
  if (isNode(found)) return { kind: 'node', holder: new WeakSet([found]) };
  return { kind: found === null ? 'null' : 'other', holder: new WeakSet() };
}
