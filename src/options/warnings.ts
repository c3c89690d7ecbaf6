const printed = /* @__PURE__ */ new Set<string>();

/** Call these only where `process.env.NODE_ENV !== 'production'`, so that bundlers drop them. */
export function warnOnce(message: string): void {
  if (printed.has(message)) return;
  printed.add(message);
  console.warn(`react-onoutside: ${message}`);
}

/** When more arguments follow, a console reads its first one as a format string, in which `%c` and the like are special. */
export function escapeFormat(text: string): string {
  return text.replace(/%/g, '%%');
}

function domEventName(name: string): string {
  if (!/^on[A-Z]/.test(name) && !/^on(aux|dbl)?(click|mouse|pointer|touch|key|focus|context)/.test(name))
    return name;
  return name
    .slice(2)
    .replace(/Capture$/, '')
    .toLowerCase()
    .replace('doubleclick', 'dblclick');
}

function rightEventTypes(value: string): string[] {
  return value
    .split(/[\s,]+/)
    .map(domEventName)
    .map((name) =>
      /^(click|(mouse|pointer|touch|key)(down|up|start|end|move))$/i.test(name) ? name.toLowerCase() : name,
    );
}

function rightClassNames(value: string): string[] {
  return value.split(/\s+/).map((name) => name.replace(/^\.|,$/g, ''));
}

function warnOfSpelling(
  api: string,
  option: string,
  given: unknown,
  correct: (value: string) => string[],
): void {
  for (const value of [].concat(given as never)) {
    if (typeof value !== 'string' || !value) continue;
    const names = correct(value).filter(Boolean);
    if (names.length === 1 && names[0] === value) continue;
    const rightForm = JSON.stringify(names.length === 1 ? names[0] : names).replace(/","/g, '", "');
    warnOnce(`${api}: ${option} "${value}" can never match. Write ${rightForm}.`);
  }
}

export function warnOfSpellings(api: string, options: Record<string, unknown>, known: object): void {
  if ('eventTypes' in known) warnOfSpelling(api, 'eventTypes', options.eventTypes, rightEventTypes);
  if ('outsideClickIgnoreClass' in known) {
    warnOfSpelling(api, 'outsideClickIgnoreClass', options.outsideClickIgnoreClass, rightClassNames);
  }
}
