/** Tests and old browsers may set just one of `key`, `code` and `keyCode`. */
function isKey(event: Event, name: string, number: number): boolean {
  const { key, code, keyCode } = event as KeyboardEvent;
  return keyCode === number || [key, code].some((value) => `${value}`.toLowerCase() === name);
}

export const isTab = (event: Event): boolean => isKey(event, 'tab', 9);
export const isEnter = (event: Event): boolean => isKey(event, 'enter', 13);
export const isSpace = (event: Event): boolean => isKey(event, ' ', 32);
export const isEscape = (event: Event): boolean => isKey(event, 'escape', 27);

/** Safari ends the composition first, then reports the key that ended it with keyCode 229. */
export function isComposing(event: Event): boolean {
  return (event as KeyboardEvent).isComposing || (event as KeyboardEvent).keyCode === 229;
}

/** A key that only begins something, such as Alt+Tab. react-onblur answers a scripted Shift, so that is left in. */
export function isBareModifier(event: Event): boolean {
  const { key, isTrusted } = event as KeyboardEvent;
  return ['Alt', 'Control', 'Meta'].includes(key) || (isTrusted && ['Shift', 'AltGraph'].includes(key));
}
