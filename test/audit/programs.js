import fc from 'fast-check';

export const SLOTS = [0, 1, 2];

const one = fc.constantFrom;
const slot = one(...SLOTS);
const step = (action, fields = {}) => fc.record({ action: fc.constant(action), ...fields });

/** Mostly the usual value, so that a program runs for a while before its first difference. */
const seldom = (usual, unusual, odds = 6) =>
  fc.oneof({ arbitrary: fc.constant(usual), weight: odds }, { arbitrary: unusual, weight: 1 });

const sparse = (fields, odds) =>
  fc
    .record(
      Object.fromEntries(
        Object.entries(fields).map(([name, value]) => [name, seldom(undefined, value, odds)]),
      ),
    )
    .map((record) => Object.fromEntries(Object.entries(record).filter(([, value]) => value !== undefined)));

const type = one('mousedown', 'mousedown', 'touchstart', 'click', 'mouseup', 'touchend', 'keyup');
const eventTypes = fc.array(type, { minLength: 1, maxLength: 3 });

const PROPS = {
  eventTypes: fc.oneof(type, eventTypes),
  outsideClickIgnoreClass: one('custom', '', null, ['custom', 'other']),
  disableOnClickOutside: fc.boolean(),
  preventDefault: fc.boolean(),
  stopPropagation: fc.boolean(),
};

const instance = fc.record({
  kind: seldom('class', one('function', 'arrow', 'memo', 'arrowOfClass', 'twice'), 2),
  shape: seldom('element', one('fragment', 'portal', 'onlyPortal', 'swaps', 'hides'), 1),
  names: seldom(undefined, one('part', 'partOrNull', 'partOrUndefined')),
  namesInConfig: fc.boolean(),
  hasHandlerInConfig: fc.boolean(),
  props: sparse({ ...PROPS, excludeScrollbar: seldom(false, fc.constant(true), 2) }),
  config: sparse(
    {
      eventTypes,
      outsideClickIgnoreClass: fc.constant('custom'),
      preventDefault: fc.constant(true),
      stopPropagation: fc.constant(true),
      boundary: one('node', 'legacy'),
      capture: fc.constant(true),
      checkInOutside: fc.constant((node, isOutside) => isOutside !== /custom|part/.test(node.id)),
    },
    14,
  ),
  inMount: seldom(undefined, one('enableOnClickOutside', 'disableOnClickOutside'), 10),
  inHandler: seldom(
    undefined,
    one('unmount', 'disable', 'flip', 'render', 'stopPropagation', 'stopImmediatePropagation'),
    2,
  ),
});

const CHANGE_THE_PAGE = ['leaves', 'gainsClass', 'toggles0', 'enables1', 'flips2'];

const target = fc.oneof(
  one('page', 'ignored', 'custom', 'svg', 'stops', 'stopsAtOnce', 'cancels'),
  seldom('page', one(...CHANGE_THE_PAGE, 'text', 'download'), 1),
  ...['root', 'part', 'extra'].map((name) => slot.map((n) => name + n)),
);

const steps = fc.oneof(
  { arbitrary: step('script', { target, type }), weight: 12 },
  { arbitrary: step('press', { target, to: seldom(undefined, target, 3) }), weight: 3 },
  { arbitrary: step('tap', { target }), weight: 1 },
  { arbitrary: step('toggleMount', { slot }), weight: 1 },
  { arbitrary: step('render'), weight: 1 },
  { arbitrary: step('flip', { slot }), weight: 2 },
  { arbitrary: step('setProps', { slot, props: sparse(PROPS, 3) }), weight: 1 },
  {
    arbitrary: step('call', { slot, name: one('enableOnClickOutside', 'disableOnClickOutside') }),
    weight: 2,
  },
);

/** Beyond the audit: it can't see that a handler stops an event which the config has just stopped. */
const stopsTwice = (instances) =>
  instances.some(({ config }) => config.stopPropagation) &&
  instances.some(({ inHandler }) => inHandler?.startsWith('stop'));

/** Beyond the audit too: with `capture`, what handlers do to the page before the event reaches the document. */
function withoutChangesAfterCapture(program) {
  if (!program.instances.some(({ config }) => config.capture)) return program;
  const steps = program.steps.filter(({ target }) => !CHANGE_THE_PAGE.includes(target));
  return { ...program, steps, instances: program.instances.map((one) => ({ ...one, inHandler: undefined })) };
}

/** And config keys that reach an inner wrapper as props. */
const passesConfigOn = ({ kind, config }) => kind === 'twice' && Object.keys(config).length > 0;

/** And what one handler does to another instance, once their listeners are in another order than the original's. */
function withoutEffectsOfOrder(program) {
  const changesOrder = ({ props = {} }) =>
    ['disableOnClickOutside', 'eventTypes', 'preventDefault'].some((name) => name in props);
  const startsLater = ({ inMount }) => inMount === 'disableOnClickOutside';
  if (!program.steps.some(changesOrder) && !program.instances.some(startsLater)) return program;
  const keepsToItself = ({ inHandler }) => inHandler === 'disable' || inHandler === 'stopPropagation';
  return {
    ...program,
    instances: program.instances.map((one) => (keepsToItself(one) ? one : { ...one, inHandler: undefined })),
  };
}

/** Three instances, the second within the first, and what is done to them. */
export const programs = fc
  .record({
    isStrict: seldom(false, fc.constant(true)),
    instances: fc
      .tuple(instance, instance, instance)
      .filter((all) => !stopsTwice(all) && !all.some(passesConfigOn)),
    steps: fc.array(steps, { minLength: 8, maxLength: 30, size: 'max' }),
  })
  .map(withoutChangesAfterCapture)
  .map(withoutEffectsOfOrder);

/** The same, with `boundary` and `capture` left to the page's defaults. */
export const programsForDefaults = programs.map((program) => ({
  ...program,
  instances: program.instances.map((one) => {
    const config = { ...one.config };
    delete config.boundary;
    delete config.capture;
    return { ...one, config };
  }),
}));
