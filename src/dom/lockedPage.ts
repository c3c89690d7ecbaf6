import { read } from './nodes';
import type { Root } from './roots';

/** While a select or a modal gives the body `pointer-events: none`, every press targets `<html>`. */
function isLockedOut(target: Node): boolean {
  const { documentElement, body } = target.ownerDocument || document;
  return target === documentElement && !!body && getComputedStyle(body).pointerEvents === 'none';
}

/** For a press on a locked page, the elements of the roots whose boxes hold its point. */
export function elementsUnderLock(event: Event, target: Node | undefined, roots: Iterable<Root>): Element[] {
  if (!target || !isLockedOut(target)) return [];
  const { clientX, clientY } = event as MouseEvent;
  const elements: Element[] = [];
  for (const root of roots) {
    for (const element of root.querySelectorAll('*')) {
      const { left, right, top, bottom } = read(element, 'getBoundingClientRect').call(element);
      if (clientX >= left && clientX < right && clientY >= top && clientY < bottom) elements.push(element);
    }
  }
  return elements.filter((element) => element.ownerDocument === target.ownerDocument);
}
