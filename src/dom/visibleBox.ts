import type { Point } from './events';
import { isInvisible } from './hiding';
import { isElement, matches, parentOf, pathOf, read } from './nodes';

interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

const CLIPS = /auto|scroll|hidden|clip/;
const IGNORES_OVERFLOW = /^(inline|contents|ruby|ruby-text|table-row|table-\w+-group)$/;

function boxOf(element: Element): Box {
  return read(element, 'getBoundingClientRect').call(element);
}

function holds({ left, top, right, bottom }: Box, { x, y }: Point): boolean {
  return x >= left && x < right && y >= top && y < bottom;
}

/** An open popover or a modal dialog is drawn above the page, where its ancestors' opacity doesn't reach. */
function isTransparent(element: Element): boolean {
  for (const ancestor of pathOf(element).filter(isElement)) {
    if (getComputedStyle(ancestor).opacity === '0') return true;
    if (matches(ancestor, ':popover-open') || matches(ancestor, ':modal')) break;
  }
  return false;
}

function isHidden(element: Element): boolean {
  const checkVisibility = read(element, 'checkVisibility');
  if (checkVisibility?.call(element) === false) return true;
  return isInvisible(element) || isTransparent(element);
}

function isZoomed(element: Element): boolean {
  return pathOf(element).some(
    (node) => isElement(node) && (parseFloat(getComputedStyle(node).zoom) || 1) !== 1,
  );
}

/** Under CSS `zoom`, `offsetParent` also stops where the zoom changes, at an ancestor that doesn't contain the element. */
function containingBlockOf(element: Element): Element | null {
  let block = read(element as HTMLElement, 'offsetParent');
  // Hardly any ancestor contains a fixed element, so where zoom hides which one does, none is taken to.
  if (block && getComputedStyle(element).position === 'fixed' && isZoomed(element)) return null;
  while (block && getComputedStyle(block).position === 'static' && isZoomed(element)) {
    block = read(block as HTMLElement, 'offsetParent');
  }
  return block;
}

/** The next ancestor that could clip the element. One that is positioned escapes those below its containing block. */
function layoutParentOf(element: Element): Element | undefined {
  const escapes = /absolute|fixed/.test(getComputedStyle(element).position);
  let parent: Node | null | undefined = escapes ? containingBlockOf(element) : parentOf(element);
  if (parent && !isElement(parent)) parent = parentOf(parent);
  // The body's overflow is the viewport's.
  return parent && isElement(parent) && !/^(body|html)$/.test(read(parent, 'localName')) ? parent : undefined;
}

/** `overflow: clip` lets content show for a margin around the box. */
function clipMarginOf({ overflow, overflowClipMargin }: CSSStyleDeclaration): number {
  return overflow === 'clip' ? Number(/[\d.]+/.exec(overflowClipMargin)) : 0;
}

/** What is left of an element's box within the scrollers around it. */
function clippedBoxOf(element: Element): Box {
  let { left, top, right, bottom } = boxOf(element);
  for (let parent = layoutParentOf(element); parent; parent = layoutParentOf(parent)) {
    const style = getComputedStyle(parent);
    const { display, overflow, overflowX, overflowY } = style;
    if (IGNORES_OVERFLOW.test(display)) continue;
    const clip = boxOf(parent);
    const margin = clipMarginOf(style);
    if (CLIPS.test(overflowX || overflow))
      [left, right] = [Math.max(left, clip.left - margin), Math.min(right, clip.right + margin)];
    if (CLIPS.test(overflowY || overflow))
      [top, bottom] = [Math.max(top, clip.top - margin), Math.min(bottom, clip.bottom + margin)];
  }
  return { left, top, right, bottom };
}

/** Whether the user could see the element at this point, if nothing were in front of it. */
export function showsAt(element: Element, point: Point): boolean {
  return holds(boxOf(element), point) && !isHidden(element) && holds(clippedBoxOf(element), point);
}

/**
 * False for an iframe that is hidden, has no size or is off screen, such as one made for printing. Where there is no
 * layout, as in jsdom, every iframe can be pressed.
 */
export function canBePressed(frame: Element): boolean {
  const view = frame.ownerDocument.defaultView;
  if (!view || !frame.ownerDocument.documentElement.clientWidth) return true;
  // The pointer is on it, so it can be pressed, even if it is transparent.
  if (matches(frame, ':hover')) return true;
  const { left, top, right, bottom } = clippedBoxOf(frame);
  const isOnScreen =
    Math.max(left, 0) < Math.min(right, view.innerWidth) &&
    Math.max(top, 0) < Math.min(bottom, view.innerHeight);
  return isOnScreen && !!frame.clientWidth && !!frame.clientHeight && !isHidden(frame);
}
