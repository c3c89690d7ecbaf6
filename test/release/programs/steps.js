// A step is a gesture, with the handlers that the page has for it.
const fc = require('fast-check');
const { actionsFor } = require('./actions');
const { one, seldom, some, weighted } = require('./choose');

const MOUSE = 'pointerdown mousedown mousedown pointerup mouseup click click focusin focusout';
const TOUCH = 'pointerdown touchstart touchstart pointerup touchend touchend mousedown click click focusin';
const KEYS = 'keydown keydown keydown keyup click focusin focusout';
const ANY =
  'pointerdown pointerup touchstart touchend mousedown mouseup click contextmenu keydown keyup focusin';

const key = one('Tab Tab Tab Shift+Tab Enter Enter Space Escape Escape a a Shift');

/** Only for event types that the gesture can bring, as any other would never run. */
const handlersFor = (types, choices) =>
  some(
    fc.record({
      type: one(types),
      // Otherwise on the element that the gesture is aimed at, or that has focus.
      at: seldom(2, fc.oneof(choices.anyNode, one('app app document window'))),
      native: seldom(3),
      capture: seldom(5),
      // On the document or the window, it listens before the package does.
      early: seldom(2),
      // It stays for the steps that follow.
      stays: seldom(4),
      does: actionsFor(choices),
    }),
    0,
    2,
  );

function stepFor(choices, hasRealInput) {
  const on = weighted([7, choices.anyNode], [1, one('body')]);
  const scripted = fc.record({
    // Otherwise nothing runs between its events.
    between: seldom(2, one('flushSync timers')),
    without: seldom(3, one('pointer mouse click keyup')),
  });
  const step = (gesture, types, fields) =>
    fc.record({
      gesture: one(gesture),
      ...fields,
      // First its target is opened, shown and enabled, with all around it. Otherwise most of a program would be aimed at nothing.
      ...(fields.on && { reopens: one(true, true, undefined) }),
      handlers: handlersFor(types, choices),
      // The next step comes before any timer with a delay.
      hurried: seldom(5),
    });
  const input = (gesture, types, fields) =>
    step(gesture, types, { ...fields, scripted: hasRealInput ? seldom(8, scripted) : scripted });

  return weighted(
    [5, input('click', MOUSE, { on })],
    [1, input('doubleClick penTap scrollbarClick', MOUSE, { on })],
    [1, input('rightClick', 'pointerdown mousedown contextmenu mouseup focusin', { on })],
    [2, input('drag', MOUSE, { on, to: on })],
    [5, input('tap', TOUCH, { on })],
    [1, input('cancelledTouch twoFingerTap', TOUCH, { on, to: on })],
    [7, input('key', KEYS, { key })],
    [2, step('script', 'click focusin focusout', { does: choices.anyNode.map((id) => [`focus ${id}`]) })],
    [2, step('script', 'click focusin focusout', { does: actionsFor(choices) })],
    [
      hasRealInput ? 1 : 8,
      one(ANY).chain((type) =>
        step('event', type, {
          type: fc.constant(type),
          on: weighted([9, on], [1, one('document window')]),
          ...(type.startsWith('key') && { key }),
          bubbles: seldom(10, fc.constant(false)),
        }),
      ),
    ],
  );
}

module.exports = { stepFor };
