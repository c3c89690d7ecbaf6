import { isInMainDocument, isRoot, pathOf } from './nodes';

/** A tree that has events of its own. */
export type Root = Document | ShadowRoot;

/** The main document, then the shadow roots and other documents around the nodes. */
export function rootsOf(nodes: Node[]): Root[] {
  if (nodes.every(isInMainDocument)) return [document];
  const roots = new Set<Root>([document]);
  for (const node of nodes) for (const root of pathOf(node).filter(isRoot)) roots.add(root);
  return [...roots];
}

/** The focused element of a root, looking into open shadow roots. */
export function focusedIn(root: Root): Element | null {
  let element = root.activeElement;
  while (element?.shadowRoot && element.shadowRoot.activeElement) element = element.shadowRoot.activeElement;
  return element;
}

/** Whether the node is the active element, as it stays while its window is in the background. */
export function hasFocus(node: Node): boolean {
  return rootsOf([node]).some((root) => focusedIn(root) === node);
}
