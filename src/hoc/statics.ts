import hoistNonReactStatics from 'hoist-non-react-statics';
import type { Wrappable } from './wrapping';

/** Libraries recognize their own components by these statics, and would mistake a wrapper for one and skip it. */
const MARKS: Record<string, true> = {
  $$typeof: true, // React's `lazy`
  __f: true, // Preact's `forwardRef`
  styledComponentId: true,
  isMobxInjector: true,
  isMobXReactObserver: true,
  _isRadiumEnhanced: true,
  [/* @__PURE__ */ Symbol.for('sxs.internal')]: true, // Stitches
};

/** glamorous goes by these. On any other component, such plain names are the user's own. */
const GLAMOROUS = { isGlamorousComponent: true, comp: true, rootEl: true } as const;

/** From version 6, mobx-react's mark is a symbol that it keeps to itself, so only its name tells it apart. */
function dropMobxMark(wrapper: object): void {
  for (const symbol of Object.getOwnPropertySymbols(wrapper)) {
    if (String(symbol) === 'Symbol(isMobXReactObserver)') Reflect.deleteProperty(wrapper, symbol);
  }
}

/** Gives a wrapper the component's statics, then its own. */
export function finishWrapper(wrapper: object, component: Wrappable, statics: object): void {
  const skipped = Object.assign(
    { getClass: true } as const,
    MARKS,
    'isGlamorousComponent' in component && GLAMOROUS,
  );
  Object.assign(hoistNonReactStatics(wrapper as Wrappable, component, skipped), statics, {
    getClass: () => (component.getClass ? component.getClass() : component),
  });
  dropMobxMark(wrapper);
}
