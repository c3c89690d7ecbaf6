import { pointOf } from './events';

/**
 * How far a scrollbar on the left has shifted the page. Chromium puts one there in a right-to-left frame.
 * `scrollbar-gutter: stable both-edges` shifts any page as far, so then the shift alone says nothing.
 */
function leftScrollbarWidth(page: Document, clientWidth: number): number {
  const view = page.defaultView || window;
  const shift = Math.round(page.documentElement.getBoundingClientRect().left + view.scrollX);
  if (!shift || shift !== view.innerWidth - clientWidth) return 0;
  if (!/both-edges/.test(getComputedStyle(page.documentElement).scrollbarGutter)) return shift;
  return view !== view.top && getComputedStyle(page.body).direction === 'rtl' ? shift : 0;
}

function isOnPageScrollbar({ clientX, clientY }: MouseEvent, page: Document): boolean {
  const { clientWidth, clientHeight } = page.scrollingElement || page.documentElement;
  const x = clientX - leftScrollbarWidth(page, clientWidth);
  // A client width of zero means that there is no layout, as in jsdom.
  return !!clientWidth && (x < 0 || x >= clientWidth || clientY >= clientHeight);
}

/** Whether the element shows a scrollbar in the room that it keeps for one. `length` is along the bar. */
function hasBar(element: Element, style: CSSStyleDeclaration, length: 'Width' | 'Height'): boolean {
  // Only `scrollbar-gutter: stable` keeps that room while there is no bar.
  if (!/stable/.test(style.scrollbarGutter)) return true;
  const overflow = length === 'Height' ? style.overflowY : style.overflowX;
  if (overflow === 'hidden') return false;
  return overflow === 'scroll' || element[`scroll${length}`] > element[`client${length}`];
}

function isOnElementScrollbar({ clientX, clientY }: MouseEvent, element: HTMLElement): boolean {
  const style = getComputedStyle(element);
  const box = element.getBoundingClientRect();

  /** Whether a point, given as a share of the box's size, lies past the client area but before the far border. */
  function isInGutter(
    share: number,
    size: 'Width' | 'Height',
    nearBorder: string,
    farBorder: string,
  ): boolean {
    const outerSize = element[`offset${size}`];
    const offset = share * outerSize;
    return (
      offset >= parseFloat(nearBorder) + element[`client${size}`] &&
      offset < outerSize - parseFloat(farBorder)
    );
  }

  if (!/auto|scroll/.test(style.overflow)) return false;
  // Shares, as a transform scales the box. Not `clientLeft`: in WebKit it leaves out a scrollbar on the left.
  const across = (clientX - box.left) / box.width;
  const down = (clientY - box.top) / box.height;
  if (isInGutter(down, 'Height', style.borderTopWidth, style.borderBottomWidth))
    return hasBar(element, style, 'Width');
  const isInSideGutter =
    style.direction === 'rtl'
      ? isInGutter(1 - across, 'Width', style.borderRightWidth, style.borderLeftWidth)
      : isInGutter(across, 'Width', style.borderLeftWidth, style.borderRightWidth);
  return isInSideGutter && hasBar(element, style, 'Height');
}

export function isOnScrollbar(event: Event, isScripted: boolean, target: Node = document): boolean {
  if (!pointOf(event)) return false;
  const element = target as HTMLElement;
  const page = element.ownerDocument || document;
  const isPage = element === page.documentElement || element === page.scrollingElement;
  if (element.clientWidth && !isPage) return isOnElementScrollbar(event as MouseEvent, element);
  // On a zoomed phone, content lies beyond the client area too; a real press on the page's scrollbar targets the page.
  return (isPage || isScripted) && isOnPageScrollbar(event as MouseEvent, page);
}
