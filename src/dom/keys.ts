export type KeyName = 'tab' | 'enter' | ' ' | 'escape';

const KEYS_BY_CODE: Record<number, KeyName> = { 9: 'tab', 13: 'enter', 32: ' ', 27: 'escape' };

/**
 * Which of the keys that have rules this is, if any. Tests and old browsers may set only `key`, `code` or `keyCode`.
 * Space is not known by its `code` alone.
 */
export function keyNameOf(event: Event): KeyName | undefined {
  const { key, code, keyCode } = event as KeyboardEvent;
  const names = [key, code].map((value) => `${value}`.toLowerCase());
  return KEYS_BY_CODE[keyCode] || Object.values(KEYS_BY_CODE).find((name) => names.includes(name));
}

/** Safari ends the composition first, then reports the key that ended it with keyCode 229. */
export function isComposing(event: Event): boolean {
  return (event as KeyboardEvent).isComposing || (event as KeyboardEvent).keyCode === 229;
}

/** A key that only begins something, such as Alt+Tab. react-onblur answers a scripted Shift, so that is left in. */
export function isBareModifier(event: Event, isScripted: boolean): boolean {
  const { key } = event as KeyboardEvent;
  return ['Alt', 'Control', 'Meta'].includes(key) || (!isScripted && ['Shift', 'AltGraph'].includes(key));
}
