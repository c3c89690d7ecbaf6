import { fiberOfNode } from './fiber';

/** Whether React has a handler on this node for a DOM event type, such as `onMouseDown` for `mousedown`. */
export function hasHandlerProp(node: Node, type: string): boolean {
  const props = Object(fiberOfNode(node)?.pendingProps);
  const names = [`on${type}`, `on${type}capture`];
  return Object.keys(props).some((name) => props[name] && names.includes(name.toLowerCase()));
}

export function hasOnBlurProp(node: Node): boolean {
  return !!Object(fiberOfNode(node)?.pendingProps).onBlur;
}
