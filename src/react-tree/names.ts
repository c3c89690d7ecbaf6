import { read } from '../dom/nodes';

// Names for components and elements in the lines of the audit and the trace, so only development builds have this file.

/** What minifiers and compilers leave of a name: `r`, `Ht`, `t2`, `_class`. */
const MEANINGLESS_NAME = /^(.{0,2}\d*|_?(class|default|temp)\d*|Component|Constructor)$/;

/** People filter lines by a wrapper's name, so that of one must not show in another's line. */
const WRAPPER_NAME = /(OnClickOutside|WithOnBlur)(?=\()/g;

interface Type {
  displayName?: unknown;
  name?: unknown;
  /** What `memo` and `forwardRef` hold. */
  type?: Type;
  render?: Type;
  getClass?: unknown;
}

/** Nothing for what is no component, such as a tag or a context, and for a wrapper that has been renamed. */
function nameForLogOf(type: Type): string | undefined {
  const inner = typeof type === 'object' && (type.type ?? type.render);
  if (type.getClass || (typeof type !== 'function' && !inner)) return;
  const name = type.displayName || type.name;
  if (typeof name === 'string') return name;
  return inner ? nameForLogOf(inner) : undefined;
}

/** The useful names among these component types, in the same order. */
export function namesAmong(types: unknown[]): string[] {
  const names = types
    .map((type) => nameForLogOf(Object(type)) ?? '')
    .filter((name) => !MEANINGLESS_NAME.test(name) && !name.match(WRAPPER_NAME));
  // A `memo` may stand above its own component.
  return [...new Set(names)];
}

export function classesOf(element: Element): string {
  const classes = read(element, 'getAttribute').call(element, 'class') ?? '';
  // Material-UI's `withStyles` makes class names from the display name.
  return classes.replace(WRAPPER_NAME, '').replace(/\s+/g, ' ').trim();
}

/** As `<ul class="menu">`. */
export function tagOf(element: Element): string {
  const classes = classesOf(element);
  return `<${read(element, 'localName')}${classes && ` class="${classes}"`}>`;
}
