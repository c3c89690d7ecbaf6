import { pointOf, type Point } from './events';
import { hasClass, isElement, isShadowRoot, parentOf, pathOf, read } from './nodes';
import type { Root } from './roots';

/**
 * A select or a modal may lock the page, with `pointer-events: none` on the body or with `inert`. The browser then
 * sends a click on a locked element to one of its ancestors. This describes an event to which that may have happened.
 */
export interface PressOnAncestor {
  target: Element;
  point: Point;
  isBodyLocked: boolean;
}

function ignoresPointer(node: Node | null | undefined): boolean {
  return !!node && isElement(node) && getComputedStyle(node).pointerEvents === 'none';
}

/** Null if the event has no point, or if its target is no element's ancestor. */
export function pressOnAncestorOf(event: Event, target: Node | undefined): PressOnAncestor | null {
  if (!target || !isElement(target)) return null;
  const hasChildren = read(target, 'firstElementChild') || read(target, 'shadowRoot');
  const point = pointOf(event);
  if (!hasChildren || !point) return null;
  const { body, documentElement } = read(target, 'ownerDocument');
  // Computing a style at every press would be slow, and tests mock it. A press on `<html>` is rare.
  const isBodyLocked =
    target === documentElement ? ignoresPointer(body) : body?.style.pointerEvents === 'none';
  return { target, point, isBodyLocked };
}

function isInert(node: Node): boolean {
  let element = isElement(node) ? node : node.parentElement;
  while (element) {
    if (read(element, 'closest').call(element, '[inert]')) return true;
    const root = read(element, 'getRootNode').call(element);
    element = isShadowRoot(root) ? root.host : null;
  }
  return false;
}

function isBeneath(node: Node, ancestor: Element): boolean {
  return read(ancestor, 'contains').call(ancestor, node) || pathOf(node).includes(ancestor);
}

/** Whether the node is locked, and a press on it would have come to this target. */
export function couldFallThrough({ target, isBodyLocked }: PressOnAncestor, node: Node): boolean {
  if (!(isBodyLocked || isInert(node)) || !isBeneath(node, target)) return false;
  if (target === read(target, 'ownerDocument').documentElement) return true;
  // A browser sends no press to what is locked itself, but a test can.
  if (ignoresPointer(target) || isInert(target)) return false;
  // A modal turns the pointer back on for itself, and a select within it may turn it off again further down.
  return isInert(node) || ignoresPointer(parentOf(node));
}

/** A browser keeps the answers of `getElementsByClassName`, so this doesn't search the page at each press. */
export function elementsWithClass(root: Root, name: string): Element[] {
  if (!isShadowRoot(root)) return [...root.getElementsByClassName(name)];
  const found: Element[] = [];
  for (const child of root.children) {
    if (hasClass(child, name)) found.push(child);
    for (const element of read(child, 'getElementsByClassName').call(child, name)) found.push(element);
  }
  return found;
}
