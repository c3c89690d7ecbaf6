// A tree is a flat list of nodes, so that any can be taken out. An id is a kind and a number, and `in` names the parent.
const fc = require('fast-check');
const { actionsFor } = require('./actions');
const { one, seldom, some, sparse, weighted } = require('./choose');

const APIS = 'onClickOutside withOnBlur useOutsideClick useOnBlur ClickOutside';
const LEAVES = 'button button button field field field text text checkbox submit download';
const CONTAINERS = 'box box focusableBox label label form portal portal portal fragment';
const RARE_CONTAINERS = 'scroller gutter dialog popover popover shadow closedShadow frame';

const isOneOf = (kinds) => (id) => kinds.split(' ').includes(id.replace(/\d+$/, ''));
const isInstance = isOneOf(APIS);
const isLeaf = isOneOf(LEAVES);

const otherKind = weighted([12, one(LEAVES)], [7, one(CONTAINERS)], [2, one(RARE_CONTAINERS)]);

/** Each part gives a kind, or a list of them. */
const idsOf = (...parts) =>
  fc.tuple(...parts).map((kinds) => kinds.flat().map((kind, index) => kind + index));

const anyIds = idsOf(some(otherKind, 0, 2), one(APIS), some(weighted([1, one(APIS)], [3, otherKind]), 4, 9));

const flag = fc.boolean();
const eventType = one(`mousedown mousedown click click click touchstart touchend mouseup pointerdown pointerup
  contextmenu keydown keyup focusin`);
const eventTypes = fc.oneof(eventType, some(eventType, 1, 3));
const outsideClickIgnoreClass = one('custom', ['custom', 'ignore-react-onclickoutside']);

/** For each API: a HOC's `config`, and the `options` that may change (props, or those of `setBlurListener`). */
function settingsOf(api, { anyNode }) {
  // It turns the answer round for that node.
  const checkInOutside = anyNode;
  const press = { eventTypes, outsideClickIgnoreClass, excludeScrollbar: flag };
  const cancels = { preventDefault: flag, stopPropagation: flag };
  const shared = { checkInOutside, detectIframes: flag };
  const blur = {
    detectIframes: flag,
    listenClick: flag,
    listenTab: flag,
    listenEsc: one(true, false, 'topmost', 'unhandled', 'unhandled'),
    detectFocusMoves: flag,
    onlyTopmost: flag,
  };
  const oldNames = { ifClick: flag, ifKeyUpDown: flag, ifEsc: flag };
  return {
    onClickOutside: {
      config: sparse(5, { ...press, ...cancels, ...shared, boundary: one('node tree'), capture: flag }),
      options: sparse(3, { ...press, ...cancels }),
      handlerIn: seldom(2, one('prop config functionConfig')),
    },
    withOnBlur: {
      config: sparse(7, { ...press, ...blur, ...oldNames, autoUnset: flag }),
      options: sparse(5, { ...blur, checkInOutside, once: flag }),
      // It passes `setBlurListener` just the handler and `once`.
      shortForm: seldom(5),
    },
    useOnBlur: { options: sparse(4, { ...blur, checkInOutside, outsideClickIgnoreClass }) },
    useOutsideClick: { options: sparse(4, { ...press, ...shared }) },
    ClickOutside: { options: sparse(4, { ...press, ...shared }) },
  }[api];
}

function instanceFields(id, choices) {
  const settings = settingsOf(id.replace(/\d+$/, ''), choices);
  return {
    ...settings,
    // What `reconfigure` changes to, and back from.
    otherOptions: settings.options,
    // Its own element; a box if there is none.
    root: seldom(3, one('fragment fragment fragment focusableBox focusableBox form portal dialog popover')),
    // For `setClickOutsideRef`, `getRootNode` or `ref`.
    names: seldom(5, some(choices.anyNode, 1, 2)),
    // Otherwise it is unmounted while it is closed.
    whenClosed: seldom(2, one('empty empty disabled disabledAtOnce')),
    // Its element's ref is a new function at each render.
    inlineRef: seldom(5),
    does: fc.oneof(fc.constant(), fc.constant(['close self']), actionsFor(choices)),
  };
}

function nodeFor(id, earlier, choices, theme) {
  const parents = earlier.filter((other) => !isLeaf(other));
  return fc.record({
    id: fc.constant(id),
    in: fc.constantFrom(undefined, ...parents, ...parents.slice(-1)),
    closed: seldom(7),
    // Closing hides it with `Activity`, where React has that.
    inActivity: seldom(10),
    className: seldom(12, one('custom ignore-react-onclickoutside')),
    // CSS shows it only while its parent matches `:focus-within`.
    needsFocusWithin: seldom(30),
    ...(id.startsWith('popover') && { popover: seldom(2, one('manual hint unknown')) }),
    ...(id.startsWith('label') && { for: seldom(2, choices.anyNode) }),
    ...(id.startsWith('field') && { autoFocus: seldom(5) }),
    ...(isInstance(id) && instanceFields(id, choices)),
    ...theme.fieldsFor?.(id, earlier, choices),
  });
}

const choicesAmong = (all) => ({
  all,
  anyNode: fc.constantFrom(...all),
  anyInstance: fc.constantFrom(...all.filter(isInstance)),
});

const nodesFor = (all, theme) =>
  fc.tuple(...all.map((id, at) => nodeFor(id, all.slice(0, at), choicesAmong(all), theme)));

module.exports = { anyIds, choicesAmong, idsOf, isInstance, isLeaf, isOneOf, nodesFor, otherKind };
