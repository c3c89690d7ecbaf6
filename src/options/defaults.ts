/** The options that `defaults` names, with its values for those that are `null` or `undefined`. */
export function withDefaults<Options extends object>(given: object, defaults: Options): Options {
  const options = {} as Options;
  for (const name in defaults) {
    const value = (given as Partial<Options>)[name];
    options[name] = value ?? defaults[name];
  }
  return options;
}
