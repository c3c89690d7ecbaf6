/**
 * Lets the named function options be `false`, as in `handler: isOpen && close`.
 *
 * The exported option types don't include `false`, because users also read them: `options.handler?.()` would stop
 * compiling. So the hooks, `ClickOutside` and the wrapper of `onClickOutside` have two kinds of signature. One accepts
 * `false`, and calls use it when they need to. The other takes the plain options. It comes last, because
 * `Parameters<…>` and `ComponentProps<…>` read only the last signature.
 *
 * The signature that accepts `false` has a type parameter, `False`. A `class … extends` with no type arguments skips
 * the signatures that need one, so a subclass keeps the plain props.
 *
 * A hook's plain signature has an unused type parameter to match. Without it, a mock typed as `typeof useOnBlur`
 * wouldn't compile.
 */
export type OrFalse<Options, Functions, False = false> = {
  [Name in keyof Options]: Name extends Functions ? Options[Name] | False : Options[Name];
};
