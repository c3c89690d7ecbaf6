/** The options that `defaults` names, with its values for those that are `null` or `undefined`. */
export function withDefaults<Options extends object>(given: object, defaults: Options): Options {
  const options = {} as Options;
  for (const name in defaults) options[name] = (given as Partial<Options>)[name] ?? defaults[name];
  return options;
}
