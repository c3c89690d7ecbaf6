import { attempt } from './attempt';

const DOCUMENT = 9;
const FRAGMENT = 11;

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
  return isForm(node) ? Reflect.get(Object.getPrototypeOf(node), name, node) : node[name];
}

export function isNode(value: unknown): value is Node {
  return !!value && (typeof (value as Node).nodeType === 'number' || isForm(value));
}

/** Whether the node is in the main document itself, and not in a shadow root or a frame. */
export function isInMainDocument(node: Node): boolean {
  // This is asked for each watcher at each render, so a form that shadows the method just takes the slow way.
  return typeof node.getRootNode === 'function' && node.getRootNode() === document;
}

/** A document or a shadow root. */
export function isRoot(node: Node): boolean {
  return node.nodeType === DOCUMENT || (node.nodeType === FRAGMENT && 'host' in node);
}

/** A document's window. Once a frame has navigated, Firefox gives the old document a window that may refuse all access. */
export function windowOf(root: Node): Window | null | undefined {
  const view = (root as Document).defaultView;
  return root === document ? view : attempt(() => (view && view.document === root ? view : null));
}

/** The `<iframe>` that shows this document, unless it is the main one. */
export function frameOf(root: Node): HTMLIFrameElement | null | undefined {
  const view = root === document ? null : windowOf(root);
  return view && (view.frameElement as HTMLIFrameElement | null);
}

/** One step towards the main document, through slots, shadow hosts and same-origin frames. */
export function parentOf(node: Node): Node | null | undefined {
  if (!isRoot(node)) return read(node as Element, 'assignedSlot') || read(node, 'parentNode');
  return node.nodeType === FRAGMENT ? (node as ShadowRoot).host : frameOf(node);
}

/** The node and its ancestors, innermost first. */
export function pathOf(node?: Node | null): Node[] {
  const path: Node[] = [];
  for (; node; node = parentOf(node)) path.push(node);
  return path;
}

/** The nodes on an event's path, as the current listener sees it. A plain `{ target }` from a test has some too. */
export function pathOfEvent(event: Event): Node[] {
  const path = (event.composedPath ? event.composedPath() : []) as Node[];
  if (!path.length) return pathOf(event.target as Node);
  if (!isNode(path[path.length - 1])) path.pop();
  return path;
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
