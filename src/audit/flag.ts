const FLAG = 'REACT_ONOUTSIDE_AUDIT';

export function isAuditOn(): boolean {
  return typeof globalThis !== 'undefined' && !!Reflect.get(globalThis, FLAG);
}

export function turnAuditOn(): void {
  if (typeof globalThis !== 'undefined') Reflect.set(globalThis, FLAG, true);
}
