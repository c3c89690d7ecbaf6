/** Whether an offset into a box lies between its borders but outside its client area. */
function isInGutter(
  offset: number,
  clientStart: number,
  clientSize: number,
  start: number,
  end: number,
): boolean {
  return offset >= start && offset < end && (offset < clientStart || offset >= clientStart + clientSize);
}

export function isOnScrollbar(event: Event, target: Node | undefined): boolean {
  const { clientX, clientY } = event as MouseEvent;
  const element = target as HTMLElement | undefined;
  const page = (element && element.ownerDocument) || document;
  const viewport = page.scrollingElement || page.documentElement;

  // A client width of zero means no layout (jsdom), or an inline element. A keyboard click is at 0, 0.
  if (!viewport.clientWidth || !(clientX || clientY)) return false;
  if (!element || !element.clientWidth || element === page.documentElement) {
    return clientX < 0 || clientX >= viewport.clientWidth || clientY >= viewport.clientHeight;
  }

  const style = getComputedStyle(element);
  const box = element.getBoundingClientRect();
  const { offsetWidth, offsetHeight } = element;
  return (
    /auto|scroll/.test(style.overflow) &&
    (isInGutter(
      ((clientX - box.left) * offsetWidth) / box.width,
      element.clientLeft,
      element.clientWidth,
      parseFloat(style.borderLeftWidth),
      offsetWidth - parseFloat(style.borderRightWidth),
    ) ||
      isInGutter(
        ((clientY - box.top) * offsetHeight) / box.height,
        0,
        element.clientTop + element.clientHeight,
        0,
        offsetHeight - parseFloat(style.borderBottomWidth),
      ))
  );
}
