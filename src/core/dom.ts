import { attempt } from '../dom/attempt';

export type Cleanup = () => void;

/** A tree that has events of its own. */
export interface Root extends Node {
  activeElement?: Element | null;
  defaultView?: Window | null;
  host?: Element;
}

export const ELEMENT = 1;
const DOCUMENT = 9;
const FRAGMENT = 11;

/** False on the server, and with the stub of a document that some test set-ups define. */
export function hasDom(): boolean {
  return typeof document !== 'undefined' && !!document.createElement;
}

export function listen(
  target: EventTarget,
  type: string,
  listener: (event: Event) => void,
  options?: boolean | AddEventListenerOptions,
): Cleanup {
  target.addEventListener(type, listener, options);
  // A frame's window refuses once it has gone to another origin. The listener went with its document.
  return () => attempt(() => target.removeEventListener(type, listener, options));
}

/** Listens on the document's window; on the document itself where a test has stubbed the window's method. */
export function listenFirst(root: Root, type: string, listener: (event: Event) => void): Cleanup {
  let isHeard = false;
  const options = {
    passive: true,
    // A stub never reads its options.
    get capture(): boolean {
      return (isHeard = true);
    },
  };
  const stop = listen(root.defaultView || root, type, listener, options);
  return isHeard ? stop : listen(root, type, listener, options);
}

/** Tests `nodeType`, as `instanceof` fails for a node of another window. */
export function isNode(value: unknown): value is Node {
  return !!value && typeof (value as Node).nodeType === 'number';
}

export function isWindow(target?: EventTarget): boolean {
  return !!target && (target as Window).window === target;
}

/** One step towards the main document, through slots, shadow hosts and same-origin frames. */
function parentOf(node: Node): Node | null | undefined {
  if (node.nodeType === FRAGMENT) return (node as ShadowRoot).host;
  const view = node.nodeType === DOCUMENT && (node as Document).defaultView;
  if (view) return node === document ? null : view.frameElement;
  return (node as Element).assignedSlot || node.parentNode;
}

/** The node and its ancestors, innermost first. */
export function pathOf(node?: Node | null): Node[] {
  const path: Node[] = [];
  for (; node; node = parentOf(node)) path.push(node);
  return path;
}

/** The shadow roots and documents around the nodes, and the main document. */
export function rootsOf(nodes: Node[]): Root[] {
  const roots: Root[] = [document];
  for (const node of nodes) {
    if (document.contains(node)) continue;
    for (const ancestor of pathOf(node) as Root[]) {
      const isRoot = ancestor.nodeType === DOCUMENT || (ancestor.nodeType === FRAGMENT && ancestor.host);
      if (isRoot && !roots.includes(ancestor)) roots.push(ancestor);
    }
  }
  return roots;
}

/** The focused element of a root, looking into open shadow roots. */
export function focusedIn(root: Root): Element | null | undefined {
  let element = root.activeElement;
  while (element && element.shadowRoot && element.shadowRoot.activeElement) {
    element = element.shadowRoot.activeElement;
  }
  return element;
}
