export type KeyName = 'tab' | 'enter' | ' ' | 'escape';

const KEYS_BY_CODE: Record<number, KeyName> = { 9: 'tab', 13: 'enter', 32: ' ', 27: 'escape' };

/**
 * The key's name, if it is one of the four that get special treatment. Tests and old browsers may set only `key`,
 * `code` or `keyCode`. Space is not recognized by its `code` alone.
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

/** Whether the key is a modifier on its own. A scripted Shift doesn't count, because react-onblur fires for it. */
export function isBareModifier(event: Event, isScripted: boolean): boolean {
  const { key } = event as KeyboardEvent;
  return ['Alt', 'Control', 'Meta'].includes(key) || (!isScripted && ['Shift', 'AltGraph'].includes(key));
}
