// What handlers and scripts do, as a few words each. page/actions.js carries them out.
const fc = require('fast-check');
const { one, seldom, some, weighted } = require('./choose');

const words = (...parts) => fc.tuple(...parts).map((all) => all.filter(Boolean).join(' '));

const hiding = one('hide hideByClass hideByState hideByState disable disable disableByState makeInert');
const timing = seldom(4, one('flushSync flushSync microtask timer'));

/**
 * Several actions. `target` is the event's target, `self` the node whose handler it is, `focused` the node that has
 * focus, and `parent` the one around that.
 */
function actionsFor({ anyNode, anyInstance }) {
  const subject = weighted([2, one('target')], [1, one('self')], [1, one('focused parent')], [3, anyNode]);
  const ofEvent = one('preventDefault preventDefault stopPropagation stopImmediatePropagation');
  const ofPage = weighted(
    [4, words(one('open close toggle'), anyInstance)],
    [2, words(one('open close close'), subject)],
    [4, words(one('focus focus focus borrowFocus'), anyNode)],
    [2, words(hiding, subject)],
    [3, words(one('click'), fc.oneof(one('body'), subject))],
    [1, words(one('reconfigure reconfigure remount'), anyInstance)],
    [2, one('render blur lock lockWithInert unlock throw')],
  );
  return some(weighted([1, ofEvent], [3, words(timing, ofPage)]), 1, 3);
}

module.exports = { actionsFor, hiding, timing, words };
