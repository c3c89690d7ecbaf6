import { hasDom, isNode, pathOf } from '../dom/nodes';
import { containerOfInstance } from './ancestors';
import { containerOf, fiberOfInstance, fiberOfNode, type Fiber } from './fiber';
import type { PreactInstance } from './preact';

// For the audit and the trace, so only development builds have this file.

/** What a mounted instance is rendered within. */
export interface Around {
  /** The types of the React elements above it, innermost first: components, tag names and whatever else. */
  types: unknown[];
  /** The node that it renders into, which it has even while it renders nothing. */
  container?: Node;
}

/** Above a root come the components in whose DOM it is nested. */
function fiberAbove(fiber: Fiber): Fiber | undefined {
  if (fiber.return) return fiber.return;
  const container = containerOf(fiber);
  return isNode(container) ? pathOf(container).map(fiberOfNode).find(Boolean) : undefined;
}

/** The types of a fiber and of those above it, innermost first. */
export function typesFrom(start: Fiber | undefined): unknown[] {
  const fibers = new Set<Fiber>();
  // A root's container can be moved into that root's own portal, which closes a circle.
  for (let fiber = start; fiber && !fibers.has(fiber); fiber = fiberAbove(fiber)) fibers.add(fiber);
  return [...fibers].map(({ type }) => type);
}

function aroundFiber(fiber: Fiber, instance: object): Around {
  return {
    types: typesFrom(fiberAbove(fiber)),
    container: hasDom() ? containerOfInstance(instance) : undefined,
  };
}

/** The private fields of React 15's record for an element. */
interface Record15 {
  _currentElement: { type?: unknown } | null;
  /** What a component rendered. */
  _renderedComponent?: Record15;
  /** A DOM element's children. */
  _renderedChildren?: Record<string, Record15> | null;
  /** The nearest DOM element above. There is no link to the components in between. */
  _hostParent: Record15 | null;
  _hostNode?: Node;
  _hostContainerInfo: { _topLevelWrapper: Record15; _node?: Node };
}

/** The records from `top` down to the first DOM element, innermost first. */
function chainFrom(top: Record15): Record15[] {
  const chain: Record15[] = [];
  for (let one: Record15 | undefined = top; one; one = one._renderedComponent) chain.unshift(one);
  return chain;
}

/** Finding one record's chain means listing those of all its siblings. They are kept, or a long list would be slow. */
const chains = /* @__PURE__ */ new WeakMap<Record15, Record15[]>();

function chainWith(record: Record15, root: Record15): Record15[] {
  if (!chains.has(record)) {
    const tops = record._hostParent ? Object.values(record._hostParent._renderedChildren ?? {}) : [root];
    for (const chain of tops.map(chainFrom)) for (const member of chain) chains.set(member, chain);
  }
  return chains.get(record) ?? [];
}

function aroundRecord15(start: Record15): Around {
  const { _topLevelWrapper: root, _node: rootNode } = start._hostContainerInfo;
  const records: Record15[] = [];
  for (let one: Record15 | null = start; one; one = one._hostParent) {
    const chain = chainWith(one, root);
    records.push(...chain.slice(chain.indexOf(one) + 1));
  }
  return {
    types: records.filter((one) => one !== root).map((one) => one._currentElement?.type),
    container: start._hostParent?._hostNode ?? rootNode,
  };
}

function aroundVNode({ __v: start, __P: container }: PreactInstance): Around {
  const types: unknown[] = [];
  for (let vnode = start?.__; vnode; vnode = vnode.__) types.push(vnode.type);
  return { types, container };
}

export function aroundOf(instance: PreactInstance & { _reactInternalInstance?: Record15 }): Around {
  const fiber = fiberOfInstance(instance);
  if (fiber) return aroundFiber(fiber, instance);
  const record = instance._reactInternalInstance;
  return record?._currentElement ? aroundRecord15(record) : aroundVNode(instance);
}
