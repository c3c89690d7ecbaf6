const MOST_ITEMS = 5;

function isPrimitive(value: unknown): boolean {
  return Object(value) !== value;
}

function showPrimitive(value: unknown): string {
  return typeof value === 'string' ? `"${value}"` : String(value);
}

function showList(items: string[]): string {
  return items.length > MOST_ITEMS ? `${items.slice(0, MOST_ITEMS).join(', ')}, …` : items.join(', ');
}

/** It shows one level, and runs none of the value's own code. */
function describeInFull(value: NonNullable<unknown>): string {
  if (isPrimitive(value)) return `${typeof value} ${showPrimitive(value)}`;
  if (typeof value === 'function') return `function ${value.name}`.trim();
  if (!Array.isArray(value)) return `object {${showList(Object.keys(value))}}`;
  return `array [${showList(value.map((item) => (isPrimitive(item) ? showPrimitive(item) : typeof item)))}]`;
}

/** A wrong value, for an error message: `string "dom"`, or `array ["click", 1]`. Production has only its type. */
export function describeValue(value: unknown): string {
  if (value == null) return `${value}`;
  return process.env.NODE_ENV === 'production' ? typeof value : describeInFull(value);
}
