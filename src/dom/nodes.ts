import { attempt } from './attempt';

export const enum NodeType {
  Element = 1,
  Text = 3,
  Comment = 8,
  Document = 9,
  Fragment = 11,
}

/** False on the server, and with the stub of a document that some test set-ups define. */
export function hasDom(): boolean {
  return typeof document !== 'undefined' && !!document.createElement;
}

/** The name of a DOM object's interface. `instanceof` would fail for an object of another window. */
export function interfaceOf(value: object): string | undefined {
  return (value as { [Symbol.toStringTag]?: string })[Symbol.toStringTag];
}

const isForm = (value: object): boolean => interfaceOf(value) === 'HTMLFormElement';

/** Reads a DOM property. On a form, `node[name]` would give the field of that name, if it has one. */
export function read<Target extends Node, Name extends keyof Target>(node: Target, name: Name): Target[Name] {
  const prototype = isForm(node) && Object.getPrototypeOf(node);
  // happy-dom 12 keeps the DOM's properties on the node itself.
  return prototype && 'parentNode' in prototype ? Reflect.get(prototype, name, node) : node[name];
}

export function isNode(value: unknown): value is Node {
  return !!value && (typeof (value as Node).nodeType === 'number' || isForm(value));
}

/** Whether the node is in the main document itself, and not in a shadow root or a frame. */
export function isInMainDocument(node: Node): boolean {
  // This runs at each render, so it skips `read`. For a form whose field shadows the method, callers take their slow
  // path.
  return typeof node.getRootNode === 'function' && node.getRootNode() === document;
}

export function isElement(node: Node): node is Element {
  return read(node, 'nodeType') === NodeType.Element;
}

export function isFrame(node: Node): node is HTMLIFrameElement {
  return !!read(node as HTMLIFrameElement, 'contentWindow');
}

export function isShadowRoot(node: Node): node is ShadowRoot {
  return node.nodeType === NodeType.Fragment && 'host' in node;
}

export function isRoot(node: Node): node is Document | ShadowRoot {
  return node.nodeType === NodeType.Document || isShadowRoot(node);
}

/** A document's window. Once a frame has navigated, Firefox gives the old document a window that may refuse all access. */
export function windowOf(root: Node): Window | null | undefined {
  const view = (root as Document).defaultView;
  return root === document ? view : attempt(() => (view?.document === root ? view : null));
}

/** The `<iframe>` that shows this document, unless it is the main one. */
export function frameOf(root: Node): HTMLIFrameElement | null | undefined {
  const view = root === document ? null : windowOf(root);
  return view?.frameElement as HTMLIFrameElement | null | undefined;
}

/** One step towards the main document, through slots, shadow hosts and same-origin frames. */
export function parentOf(node: Node): Node | null | undefined {
  if (!isRoot(node)) return read(node as Element, 'assignedSlot') || read(node, 'parentNode');
  return isShadowRoot(node) ? node.host : frameOf(node);
}

/** The node and its ancestors, innermost first. */
export function pathOf(node?: Node | null): Node[] {
  const path: Node[] = [];
  for (; node; node = parentOf(node)) path.push(node);
  return path;
}

function childElementsOf(element: Element): Element[] {
  const shadowRoot = read(element, 'shadowRoot');
  const assignedElements = read(element as HTMLSlotElement, 'assignedElements');
  return [
    ...read(element, 'children'),
    ...(shadowRoot?.children || []),
    ...(assignedElements?.call(element) || []),
  ];
}

/**
 * The elements among these nodes and beneath them, including those in open shadow roots and slots. It skips the
 * elements in `seen`, and adds the others to it.
 */
export function elementsWithin(nodes: Node[], seen = new Set<Node>()): Element[] {
  const pending = nodes.filter(isElement);
  const elements: Element[] = [];
  for (const element of pending) {
    if (seen.has(element)) continue;
    seen.add(element);
    elements.push(element);
    for (const child of childElementsOf(element)) pending.push(child);
  }
  return elements;
}

export function hasClass(node: Node, name: string): boolean {
  const { className = '' } = node as Partial<Element>;
  // SVG has an object there.
  const classes =
    typeof className === 'string'
      ? className
      : read(node as Element, 'getAttribute').call(node, 'class') || '';
  return !!name && classes.includes(name) && classes.split(/\s/).includes(name);
}

/** False for what is no element, and in a browser that doesn't know the selector. */
export function matches(node: Node, selector: string): boolean {
  return !!attempt(() => read(node as Element, 'matches').call(node, selector));
}
