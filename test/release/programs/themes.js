// Some rules need several steps in order, on the right nodes, which plain chance almost never gives. A theme makes
// them likely. It has the `ids` of a tree, any fields that replace a node's usual ones, and the steps.
const fc = require('fast-check');
const { hiding, timing, words } = require('./actions');
const { one, seldom, some, weighted } = require('./choose');
const { anyIds, idsOf, isInstance, isLeaf, isOneOf, otherKind } = require('./trees');

const among = (ids) => fc.constantFrom(...ids);

/** One of each part in turn. A part may give a list, or nothing. */
const inOrder = (...parts) => fc.tuple(...parts).map((all) => all.flat(2).filter(Boolean));

const ANYTHING = { ids: anyIds, stepsFor: (anyStep) => some(anyStep, 6, 12) };

const CONTROLS = 'button field field checkbox';
const blurApi = one('withOnBlur useOnBlur');
const control = one(CONTROLS);
const isControl = isOneOf(CONTROLS);

/** The user goes into a component. Then a script moves focus, and parts are hidden before the move or because of it. */
const FOCUS_MOVES = {
  // The first is outside the second, and the rest are within it.
  ids: idsOf(
    control,
    blurApi,
    control,
    one('box box focusableBox portal form'),
    control,
    some(weighted([2, control], [1, blurApi], [1, otherKind]), 0, 3),
  ),
  fieldsFor(id, earlier) {
    const parents = earlier.filter((other) => !isLeaf(other));
    return {
      in: among(parents.length ? [...parents, parents.at(-1), parents.at(-1)] : [undefined]),
      closed: seldom(15),
      needsFocusWithin: earlier.length > 2 ? seldom(4) : fc.constant(),
    };
  },
  stepsFor(anyStep, { all, anyNode, anyInstance }) {
    const [outside, , ...inner] = all;
    const innerControl = among(inner.filter(isControl));
    const part = weighted([3, one('focused')], [2, one('parent')], [1, among(inner)]);
    const hide = words(timing, weighted([6, hiding], [1, one('close')]), part);
    const move = words(timing, one('focus'), weighted([4, one(outside)], [1, anyNode]));
    const does = inOrder(fc.oneof(fc.constant(), hide, hide), move);
    const onBlur = fc.record({
      type: one('focusout'),
      at: anyInstance,
      native: seldom(4),
      does: inOrder(words(timing, hiding, fc.oneof(one('target'), among(inner)))),
    });
    const answering = (type) => inOrder(fc.record({ type: one(type), does }), seldom(2, onBlur));
    const press = { gesture: one('click click tap'), on: innerControl, reopens: fc.constant(true) };
    const visit = inOrder(
      fc.record(press),
      seldom(2, fc.record({ gesture: one('script'), does: inOrder(words(one('focus'), innerControl)) })),
      weighted(
        [3, fc.record({ gesture: one('key'), key: one('Enter a'), handlers: answering('keydown') })],
        [1, fc.record({ ...press, handlers: answering('click') })],
        [1, fc.record({ gesture: one('script'), does, handlers: some(onBlur, 0, 1) })],
      ),
      seldom(2, fc.record({ gesture: one('key'), key: one('a a Tab Escape') })),
      seldom(4, anyStep),
    );
    return inOrder(some(visit, 3, 4));
  },
};

const HOOKS = 'useOutsideClick useOnBlur';
const isHook = isOneOf(HOOKS);

/** A hook's returned ref is on several elements, or an effect calls it, and its elements change between gestures. */
const MOVING_REFS = {
  ids: idsOf(
    seldom(2, blurApi).map((api) => api ?? []),
    one(HOOKS),
    some(weighted([1, one(HOOKS)], [6, otherKind]), 2, 5),
    control,
    control,
  ),
  fieldsFor: (id, earlier, { all }) => ({
    closed: seldom(15),
    // `useEffect(() => { ref(anchor) }, [anchor])`, in place of the ref on its own element. The cleanup passes `null`.
    ...(isHook(id) && { refByEffect: one('plain', 'plain', 'plain', 'withCleanup', undefined, undefined) }),
    ...(!isInstance(id) && {
      hasRefOf: seldom(5, among(all.filter(isHook))),
      // Otherwise its ref is a function, which may be a new one at each render.
      objectRef: seldom(4),
      inlineRef: seldom(6),
    }),
  }),
  stepsFor(anyStep, { all, anyNode }) {
    const element = among(all.filter((id) => !isInstance(id)));
    const script = (...action) =>
      fc.record({ gesture: one('script'), does: inOrder(words(timing, ...action)) });
    const anchors = among(all.filter(isHook)).chain((hook) =>
      inOrder(
        some(script(one('anchor'), one(hook), element), 1, 2),
        seldom(2, script(one('anchor'), one(hook), one('none'))),
      ),
    );
    const change = weighted(
      [5, anchors],
      [3, script(one('toggle toggleRef'), element)],
      [1, script(one('toggle remount render'), anyNode)],
    );
    const check = weighted(
      [3, fc.record({ gesture: one('click'), on: fc.oneof(element, one('body')) })],
      [1, fc.record({ gesture: one('key'), key: one('Escape') })],
      [1, anyStep],
    );
    return inOrder(some(inOrder(some(change, 1, 2), check), 3, 5));
  },
};

/** The rules for focus moves need real input, and those for refs don't. */
const WITH_REAL_INPUT = [
  ANYTHING,
  FOCUS_MOVES,
  ANYTHING,
  FOCUS_MOVES,
  ANYTHING,
  FOCUS_MOVES,
  ANYTHING,
  ANYTHING,
  FOCUS_MOVES,
  MOVING_REFS,
];
const WITH_SCRIPTED_INPUT = [
  ANYTHING,
  ANYTHING,
  MOVING_REFS,
  ANYTHING,
  ANYTHING,
  MOVING_REFS,
  ANYTHING,
  ANYTHING,
  MOVING_REFS,
  FOCUS_MOVES,
];

function themeAt(number, hasRealInput) {
  const themes = hasRealInput ? WITH_REAL_INPUT : WITH_SCRIPTED_INPUT;
  return themes[number % themes.length];
}

module.exports = { themeAt };
