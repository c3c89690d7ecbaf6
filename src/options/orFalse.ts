/**
 * Lets the named function options be `false`, as in `handler: isOpen && close`.
 *
 * The exported option types don't include `false`, because users also read them: `options.handler?.()` would stop
 * compiling. So the hooks, `ClickOutside` and the wrapper of `onClickOutside` have two kinds of signature:
 *
 * - One accepts `false`. Calls and JSX use it when they need to.
 * - The last one takes the plain options. `Parameters<…>` and `ComponentProps<…>` read only the last signature.
 *
 * The first has a type parameter, `False`, because `class … extends` skips constructor signatures that have one, and
 * so keeps the plain props. A hook's plain signature repeats it unused: a function can be assigned to an overloaded
 * type, as a typed mock is, only if all signatures have the same type parameters.
 */
export type OrFalse<Options, Functions, False = false> = {
  [Name in keyof Options]: Name extends Functions ? Options[Name] | False : Options[Name];
};
