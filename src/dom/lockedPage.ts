import { pointOf, type Point } from './events';
import { hasClass, isElement, isShadowRoot, read } from './nodes';
import type { Root } from './roots';

/**
 * A select or a modal may lock the page, with `pointer-events: none` on the body or with `inert`. A press on what is
 * locked then falls through to an ancestor. This is a press that may have done so.
 */
export interface PressOnAncestor {
  target: Element;
  point: Point;
  isBodyLocked: boolean;
}

/** Null if the event has no point, or if its target is no element's ancestor. */
export function pressOnAncestorOf(event: Event, target: Node | undefined): PressOnAncestor | null {
  if (!target || !isElement(target) || !childElementsOf(target).length) return null;
  const point = pointOf(event);
  if (!point) return null;
  const { body } = read(target, 'ownerDocument');
  return { target, point, isBodyLocked: !!body && getComputedStyle(body).pointerEvents === 'none' };
}

function childElementsOf(element: Element): HTMLCollection {
  return (read(element, 'shadowRoot') ?? element).children;
}

export function isInert(node: Node): boolean {
  let element = isElement(node) ? node : node.parentElement;
  while (element) {
    if (read(element, 'closest').call(element, '[inert]')) return true;
    const root = read(element, 'getRootNode').call(element);
    element = isShadowRoot(root) ? root.host : null;
  }
  return false;
}

/** A browser keeps the answers of `getElementsByClassName`, so this doesn't search the page at each press. */
export function elementsWithClass(root: Root, name: string): Element[] {
  const found: Element[] = [];
  for (const child of root.children) {
    for (const element of [child, ...read(child, 'getElementsByClassName').call(child, name)]) {
      if (hasClass(element, name)) found.push(element);
    }
  }
  return found;
}
