/** Preact's private fields, under the short names that Preact 10 and 11 publish. */
interface VNode {
  type?: unknown;
  /** The DOM node. */
  __e?: Node;
  /** The children. */
  __k?: (VNode | null)[] | null;
  /** The component instance. */
  __c?: object | null;
}

export function vnodeOfInstance(instance: object): VNode | undefined {
  return (instance as { __v?: VNode }).__v;
}

/** Every DOM node beneath a vnode, in order. Preact leaves no link from a node up to its components. */
export function nodesOfVNode(top: VNode): Node[] {
  const nodes: Node[] = [];
  const pending: (VNode | null)[] = [top];
  // A component within a portal points back at the portal's container.
  const seen = new Set<VNode>();
  while (pending.length) {
    const vnode = pending.pop();
    if (!vnode || seen.has(vnode)) continue;
    seen.add(vnode);
    if (vnode.__e && typeof vnode.type !== 'function') nodes.push(vnode.__e);
    for (const child of [...(vnode.__k || [])].reverse()) pending.push(child);
    // A Preact 10 portal renders into a stand-in container, the only one whose childNodes is an array.
    for (const field of Object.values(vnode.__c || {})) {
      if (field && Array.isArray(field.childNodes)) pending.push(field.__k);
    }
  }
  return nodes;
}
