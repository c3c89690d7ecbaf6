/** Tests and old browsers may set just one of `key`, `code` and `keyCode`. */
function isKey(event: Event, name: string, number: number): boolean {
  const { key, code, keyCode } = event as KeyboardEvent;
  return keyCode === number || [key, code].some((value) => `${value}`.toLowerCase() === name);
}

export function isTab(event: Event): boolean {
  return isKey(event, 'tab', 9);
}

export function isEscape(event: Event): boolean {
  return isKey(event, 'escape', 27);
}

/** Safari ends the composition first, then reports the key that ended it with keyCode 229. */
export function isComposing(event: Event): boolean {
  return (event as KeyboardEvent).isComposing || (event as KeyboardEvent).keyCode === 229;
}

/** The first key of Alt+Tab, Ctrl+Tab or Cmd+Tab, and the only one that the page sees. */
export function maySwitchWindow(event: Event): boolean {
  return /^(Alt|Control|Meta)$/.test((event as KeyboardEvent).key);
}
