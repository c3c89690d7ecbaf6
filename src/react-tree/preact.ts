import { read } from '../dom/nodes';

/** Preact's private fields, under the short names that Preact 10 and 11 publish. */
export interface VNode {
  type?: unknown;
  /** The parent. */
  __?: VNode | null;
  /** A Preact 10 portal has its content in `__v`. */
  props?: { __v?: VNode } | null;
  /** The DOM node. */
  __e?: Node;
  /** The children. */
  __k?: (VNode | null)[] | null;
  /** The component instance. */
  __c?: object | null;
}

export interface PreactInstance {
  __v?: VNode;
  /** The parent DOM node. */
  __P?: Node;
}

export function vnodeOfInstance(instance: PreactInstance): VNode | undefined {
  return instance.__v;
}

/** A Preact 10 portal renders into a stand-in container, the only one whose `childNodes` is an array. */
function contentOfPortal({ props, __c: instance }: VNode): VNode[] {
  // No other instance is searched: its fields are the user's, and may hold windows of another origin.
  const fields = props?.__v && instance ? Object.values(instance) : [];
  return fields.filter((field) => Array.isArray(field?.childNodes)).map((field) => field.__k);
}

/** The outermost nodes beneath a vnode and of its portals, in order. Preact has no link from a node upwards. */
export function nodesOfVNode(top: VNode): Node[] {
  const nodes = new Set<Node | null>();
  const pending: (VNode | null)[] = [top];
  while (pending.length) {
    const vnode = pending.pop();
    if (!vnode) continue;
    if (vnode.__e && typeof vnode.type !== 'function') nodes.add(vnode.__e);
    for (const child of [...contentOfPortal(vnode), ...(vnode.__k || [])].reverse()) pending.push(child);
  }
  return ([...nodes] as Node[]).filter((node) => !nodes.has(read(node, 'parentNode')));
}
