export const FLAG = 'REACT_ONOUTSIDE_AUDIT';

export function isAuditOn(): boolean {
  return typeof globalThis !== 'undefined' && !!Reflect.get(globalThis, FLAG);
}
