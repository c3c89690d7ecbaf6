import { allBut, APIS, BLUR_APIS, HOCS, PRESS_APIS } from '../support/apis';

const focus = (user, id) => user.run((name) => window.stage.find(name).focus(), id);
const pageScrollbar = (user) => user.run(() => ({ x: document.documentElement.clientWidth + 4, y: 400 }));
const NO_SCROLLBARS = { options: { excludeScrollbar: true } };
const FRAMES = { hasFrames: true, options: { detectIframes: true } };
const ON_CLICK = { options: { eventTypes: 'click' } };
const UNHANDLED = { options: { listenEsc: 'unhandled' }, extra: 'takers of Escape' };
const EVERY_REACT = { onEveryReact: true };

/**
 * `calls` is a count or the event types. `needs` names an input that not every driver has. `onEveryReact` is for a row
 * that depends on React's version though its scene doesn't show it; see matrix.js.
 */
const row = (name, calls, act, { apis = APIS, needs, onEveryReact, ...scene } = {}) => ({
  name,
  calls,
  act,
  apis,
  needs,
  onEveryReact,
  scene,
});
const click = (place) => (user) => user.click(place);
const tap = (place) => (user) => user.tap(place);
const drag = (from, to) => (user) => user.drag(from, to);
const steps =
  (...acts) =>
  async (user) => {
    for (const act of acts) await act(user);
  };
const outwaitTap = (user) => user.outwaitTap();
const together = (...places) => steps((user) => user.touchTogether(...places), outwaitTap);
const rightClick = (place) => (user) => user.click(place, 'right');
/** Calls a method of an element by script. */
const invoke = (id, method) => (user) =>
  user.run((name, what) => void window.stage.find(name)[what](), id, method);
const lockPage = (user) => user.run(() => void (document.body.style.pointerEvents = 'none'));
const accessKey = (user) => user.pressAccessKey('k');
const focusOn = (id) => (user) => focus(user, id);
const press =
  (...keys) =>
  (user) =>
    user.press(...keys);
/** Enter clicks only a form's first submit button, and nothing if that is disabled, so see that it did. */
async function submitByEnter(user) {
  await user.press('Enter');
  expect(await user.run(() => window.stage.submitter)).toBe('submit');
}

/** No call for the gesture itself, then one for a press outside, which shows that it does listen. */
const quiet = (name, act, settings) => ({ ...row(name, 0, act, settings), thenListens: true });

const mouse = [
  row('a click outside', 1, click('outside'), EVERY_REACT),
  row('two clicks on one outside element', 2, steps(click('outside'), click('outside'))),
  row('a right click outside', 1, rightClick('outside'), { needs: 'otherButtons' }),
  row('a middle click outside', 1, (user) => user.click('outside', 'middle'), { needs: 'otherButtons' }),
  row('a click on outside SVG', 1, click('svg')),
  row(
    'a click that focuses an outside field, then typing in it',
    1,
    steps(click('outside-input'), press('a')),
  ),
  row('a click on an outside element that removes itself', 1, click('outside-vanishing'), EVERY_REACT),
  row('a click on an outside button that its onClick removes', 1, click('outside-going'), {
    extra: 'button that onClick removes',
  }),
  row('a click on an outside label', 1, click('outside-label'), EVERY_REACT),
  row('a click on an outside label, listening for clicks', 1, click('outside-label'), ON_CLICK),
  row('a click on an outside label for an inside field', 1, click('label-for-inside')),
  row('a click on a disabled outside button', 1, click('outside-disabled'), { apis: PRESS_APIS }),
  row('a click on an element that stops propagation', 1, click('stops'), {
    ...EVERY_REACT,
    options: { capture: true },
  }),
  row('a click outside in StrictMode', 1, click('outside'), { isStrict: true }),
  quiet('a click inside', click('first')),
  quiet('a click on a part that takes no focus', steps(click('first'), click('inside'))),
  quiet('a click in a portal', click('portalled'), EVERY_REACT),
  quiet('a click in a closed web component inside', click('inside-host')),
  quiet('a click on a disabled inside button', click('inside-disabled')),
  quiet('a click on an inside element that removes itself', click('inside-vanishing'), EVERY_REACT),
  quiet('a click on an inside label for an outside field', click('inside-label'), EVERY_REACT),
  quiet('a click on an inside label, listening for clicks', click('inside-label'), ON_CLICK),
  quiet('a click on the ignore class', click('ignored'), {
    options: { outsideClickIgnoreClass: 'ignore-react-onclickoutside' },
  }),
  quiet('a drag from inside to outside', drag('inside', 'outside')),
  quiet('a drag from inside to outside, listening for its end', drag('inside', 'outside'), {
    options: { eventTypes: ['pointerup', 'mouseup', 'click'], listenTab: false },
    apis: ['withOnBlur'],
  }),
  quiet('a drag from inside to outside, listening for clicks', drag('inside', 'outside'), ON_CLICK),
  quiet('a drag from outside to inside', drag('outside', 'inside'), ON_CLICK),
  row('a drag from outside to inside, heard at its start', ['mousedown'], drag('outside', 'inside'), {
    apis: HOCS,
  }),
  row(
    'a press that is still down',
    0,
    async (user) => {
      await user.down('outside');
      await user.run(() => window.stage.setOn(false));
      await user.up();
    },
    { apis: PRESS_APIS },
  ),
];

const scrollbars = [
  quiet(
    'a press on the scrollbar of a right-to-left page',
    async (user) => {
      // Firefox keeps it on the right.
      const edge = await user.run(() => {
        const { documentElement, body } = window.stage.find('first').ownerDocument;
        documentElement.dir = 'rtl';
        body.style.minHeight = '500px';
        return navigator.userAgent.includes('Firefox') ? 'right' : 'left';
      });
      await user.click(`home:${edge}:5`);
      await user.run(() => window.stage.find('first').ownerDocument.documentElement.removeAttribute('dir'));
      await user.run(() => window.stage.find('first').ownerDocument.defaultView.scrollTo(0, 0));
    },
    { ...NO_SCROLLBARS, home: 'iframe' },
  ),
  quiet(
    "a press on the page's scrollbar",
    async (user) => {
      await user.click(await pageScrollbar(user));
      await user.run(() => (document.body.style.minHeight = '0'));
    },
    NO_SCROLLBARS,
  ),
  quiet('a press on a vertical scrollbar', click('scroller:right:12'), NO_SCROLLBARS),
  quiet('a press on a horizontal scrollbar', click('scroller:bottom:12'), NO_SCROLLBARS),
  quiet('a press on a right-to-left scrollbar', click('rtl-scroller:left:12'), NO_SCROLLBARS),
  quiet('a press on the scrollbar of a scaled element', click('scaled-scroller:right:10'), NO_SCROLLBARS),
  row(
    "a press on each of a scroller's borders",
    4,
    steps(...['left', 'right', 'top', 'bottom'].map((edge) => click(`scroller:${edge}:3`))),
    NO_SCROLLBARS,
  ),
  row(
    "a press on a scroller's content",
    2,
    steps(click('scroller:left:12'), click('rtl-scroller:right:12')),
    NO_SCROLLBARS,
  ),
  row('a press on a scrollbar that is not excluded', 1, click('scroller:right:12'), { apis: HOCS }),
];

const CLOSING_BACKDROP = { extra: 'backdrop', closes: true };

const touch = [
  row('a tap outside', 1, tap('outside-button'), { ...EVERY_REACT, needs: 'touch' }),
  row('a tap, then a click on the same place', 2, steps(tap('outside-button'), click('outside-button')), {
    needs: 'touch',
  }),
  row('a tap outside, listening for touches and clicks', 1, tap('outside-button'), {
    needs: 'touch',
    options: { eventTypes: ['touchstart', 'mousedown', 'click'] },
  }),
  row('a tap on a disabled outside button', 1, steps(tap('outside-disabled'), outwaitTap), {
    needs: 'touch',
    apis: PRESS_APIS,
  }),
  quiet('a tap inside', tap('first'), { needs: 'touch' }),
  row('a tap inside that puts an overlay under the finger', 0, tap('covers'), {
    ...EVERY_REACT,
    needs: 'touch',
  }),
  row(
    'a touch that scrolls',
    0,
    async (user) => {
      await user.swipeUp({ x: 500, y: 600 });
      await user.waitFor(() => scrollY > 0);
    },
    { needs: 'touchScroll', apis: allBut('onClickOutside') },
  ),
  row('a pen tap outside', 1, (user) => user.penTap('outside'), { needs: 'pen' }),
  row('a tap on a backdrop that the handler removes', ['click'], steps(tap('beneath'), outwaitTap), {
    ...CLOSING_BACKDROP,
    needs: 'touch',
    apis: PRESS_APIS,
  }),
  row('a pen tap on a backdrop that the handler removes', ['click'], (user) => user.penTap('beneath'), {
    ...CLOSING_BACKDROP,
    needs: 'pen',
    apis: PRESS_APIS,
  }),
  row('a tap on a backdrop that the handler removes, with preventDefault', ['touchstart'], tap('beneath'), {
    ...CLOSING_BACKDROP,
    options: { preventDefault: true },
    needs: 'touch',
    apis: ['onClickOutside'],
  }),
  row('a tap outside, and then a wait', 1, steps(tap('outside'), outwaitTap), { needs: 'touch' }),
  row('two fingers outside', 1, together('outside', 'svg'), { needs: 'touch', apis: allBut('withOnBlur') }),
  quiet('a finger inside, then one outside', together('inside', 'outside'), { needs: 'touch' }),
  quiet('a finger outside, then one inside', together('outside', 'inside'), {
    needs: 'touch',
    apis: allBut('onClickOutside'),
  }),
  row(
    'a long touch outside',
    1,
    steps((user) => user.longTouch('outside'), outwaitTap),
    {
      needs: 'longTouch',
      apis: allBut('withOnBlur'),
    },
  ),
];

const opening = [
  ...[
    'onPointerDown',
    'onMouseDown',
    'onFocus',
    'onPointerUp',
    'onMouseUp',
    'onClick',
    'onClickCapture',
  ].flatMap((opensOn) => [
    quiet(`the click that opens it by ${opensOn}`, click('toggle'), { opensOn }),
    quiet(`the click that opens it by ${opensOn}, listening for clicks`, click('toggle'), {
      opensOn,
      ...ON_CLICK,
      apis: HOCS,
    }),
  ]),
  ...['onPointerDown', 'onTouchStart', 'onTouchEnd', 'onClick'].map((opensOn) =>
    quiet(`the tap that opens it by ${opensOn}`, tap('toggle'), { opensOn, needs: 'touch' }),
  ),
  ...['Enter', ' '].flatMap((key) =>
    ['onKeyDown', 'onClick'].map((opensOn) =>
      quiet(`the "${key}" key that opens it by ${opensOn}`, steps(focusOn('toggle'), press(key)), {
        opensOn,
      }),
    ),
  ),
  quiet('the key that opens it, listening for keyup', steps(focusOn('toggle'), press('a')), {
    opensOn: 'onKeyDown',
    options: { eventTypes: ['keyup', 'mousedown'] },
  }),
  ...['onPointerDown', 'onMouseDown', 'onContextMenu'].map((opensOn) =>
    quiet(`the right click that opens it over a backdrop by ${opensOn}`, rightClick('toggle'), {
      opensOn,
      extra: 'backdrop',
      needs: 'otherButtons',
    }),
  ),
  quiet(
    'the long touch that opens it over a backdrop',
    steps((user) => user.longTouch('holdable'), outwaitTap),
    {
      startsOff: true,
      extra: 'long press',
      needs: 'longTouch',
    },
  ),
  quiet('the Enter in a field that opens it and submits a form', steps(focusOn('opener'), submitByEnter), {
    startsOff: true,
    extra: 'form with the button outside',
  }),
  quiet('the Tab that opens it', steps(focusOn('before'), press('Shift', 'Tab')), {
    opensOn: 'onFocus',
  }),
];

const keyboard = [
  row('a click by keyboard outside', 1, steps(focusOn('outside-button'), press('Enter')), {
    ...ON_CLICK,
    apis: allBut(...BLUR_APIS),
  }),
  row(
    'a click by keyboard outside, after a click inside',
    1,
    steps(click('first'), focusOn('outside-button'), press(' ')),
    {
      options: { eventTypes: 'click', listenTab: false },
    },
  ),
  row(
    'a click by script outside, after a click inside',
    1,
    steps(click('first'), (user) => user.run(() => window.stage.find('outside').click())),
    ON_CLICK,
  ),
];

const forms = [
  ...['export', 'import'].flatMap((id) => [
    quiet(`an inside ${id} button`, click(id), { extra: 'files' }),
    quiet(`an inside ${id} button, listening for clicks`, click(id), {
      extra: 'files',
      ...ON_CLICK,
      apis: HOCS,
    }),
  ]),
  quiet('Enter in an inside field, with the submit button outside', steps(click('first'), submitByEnter), {
    extra: 'form with the button outside',
  }),
  quiet('Enter in an inside field, listening for clicks', steps(click('first'), submitByEnter), {
    extra: 'form with the button outside',
    ...ON_CLICK,
    apis: HOCS,
  }),
  row(
    'Enter in an outside field, with the submit button inside',
    1,
    steps(focusOn('form-field'), submitByEnter),
    {
      extra: 'form with the button inside',
      options: { listenTab: false },
      apis: PRESS_APIS,
    },
  ),
  row('an access key on an outside button', 1, steps(click('first'), accessKey), {
    extra: 'access key',
    apis: allBut('onClickOutside'),
  }),
  row('an access key on an outside button, with focus on the toggle', 1, steps(click('toggle'), accessKey), {
    opensOn: 'onClick',
    extra: 'access key',
    apis: allBut('onClickOutside'),
  }),
  ...[
    quiet('a click inside', click('first')),
    row('a click on the form', 1, click({ x: 5, y: 100 })),
    row('Escape', ['keydown'], steps(click('first'), press('Escape')), { apis: BLUR_APIS }),
  ].map((one) => ({
    ...one,
    name: `in a form whose fields are named like DOM properties: ${one.name}`,
    scene: { extra: 'fields named like DOM properties', options: { listenEsc: 'unhandled' } },
  })),
];

const lock = (id) => (user) =>
  user.run((name) => void (window.stage.find(name).style.pointerEvents = 'none'), id);
const makeInert = (user) => user.run(() => void (document.getElementById('app').inert = true));
const IGNORING = { options: { outsideClickIgnoreClass: 'ignore-react-onclickoutside' } };
const unlock = (user) =>
  user.run(() => {
    document.body.style.pointerEvents = '';
    document.getElementById('app').inert = false;
  });

const lockedPage = [
  ...[
    ['a locked page', lockPage],
    ['an inert page', makeInert],
  ].flatMap(([page, lockIt]) => [
    row(`a click on a row that is scrolled out of sight, on ${page}`, 1, steps(lockIt, click('clipped')), {
      extra: 'unseen parts',
    }),
    row(`a click on a hidden part, on ${page}`, 1, steps(lockIt, click('invisible')), {
      extra: 'unseen parts',
    }),
    quiet(
      `a click on a part that escapes its scroller, on ${page}`,
      steps(lockIt, click('escaping'), unlock),
      {
        extra: 'unseen parts',
      },
    ),
    quiet(`a click on the ignore class, on ${page}`, steps(lockIt, click('ignored'), unlock), IGNORING),
  ]),
  row(
    'a click on a modal that covers the ignore class, on a locked page',
    1,
    steps(lockPage, click('modal:left:10')),
    { ...IGNORING, extra: 'modal' },
  ),
  quiet(
    'a click inside that falls through to a modal',
    steps(lockPage, lock('modal-content'), click('inside')),
    { extra: 'modal' },
  ),
  row(
    'a click outside, on a locked page with an image named children',
    1,
    steps(lockPage, click('outside')),
    { ...IGNORING, extra: 'image named children' },
  ),
  quiet('a click inside, on an inert page', steps(makeInert, click('inside'), unlock)),
  row('a click outside, on an inert page', 1, steps(makeInert, click('outside'))),
  quiet('a click inside, on a locked page', steps(lockPage, click('inside'))),
  quiet('a click in a portal, on a locked page', steps(lockPage, click('portalled')), EVERY_REACT),
  quiet('a click on a part that overflows, on a locked page', steps(lockPage, click('overflowing')), {
    extra: 'overflow',
  }),
  row('a click on a part of something transparent, on a locked page', 1, steps(lockPage, click('faded')), {
    extra: 'unseen parts',
  }),
  quiet(
    'clicks on parts that only seem to be clipped or hidden, on a locked page',
    steps(
      lockPage,
      ...['zoomed', 'zoomed-fixed', 'below-row', 'below-ruby', 'in-margin', 'on-top'].map((id) => click(id)),
    ),
    { extra: 'ancestors that hide nothing' },
  ),
  quiet('a click inside a closed shadow root, on a locked page', steps(lockPage, click('inside')), {
    home: 'closed',
  }),
];

const blur = [
  row('Tab out', ['keyup'], steps(click('last'), press('Tab')), EVERY_REACT),
  row('Shift+Tab out', ['keyup'], steps(click('first'), press('Shift', 'Tab'))),
  row(
    'Tab out, typing, then Tab on',
    ['keyup', 'keyup'],
    steps(click('last'), press('Tab'), press('a'), press('Tab')),
  ),
  row(
    'focus moved outside by script',
    ['focusin'],
    steps(click('first'), focusOn('outside-input'), press('a')),
  ),
  row('focus moved outside by a click handler inside', ['focusin'], click('focuses-outside'), EVERY_REACT),
  row(
    'a key on the outside element that opened it',
    ['keydown'],
    steps(click('toggle'), press('a'), press('b')),
    { opensOn: 'onClick' },
  ),
  row('Escape inside', ['keydown'], steps(click('first'), press('Escape')), EVERY_REACT),
  row('Escape outside', ['keydown'], steps(click('toggle'), press('Escape')), { opensOn: 'onClick' }),
  quiet('Tab within, after a click on plain text', steps(click('inside'), press('Tab')), {
    isUnfocusable: true,
  }),
  quiet('an arrow key, after a click on plain text', steps(click('inside'), press('ArrowUp')), {
    isUnfocusable: true,
  }),
  row('Escape, after a click on plain text', ['keydown'], steps(click('inside'), press('Escape')), {
    isUnfocusable: true,
  }),
  quiet('Shift on the outside element that opened it', steps(click('toggle'), press('Shift')), {
    opensOn: 'onClick',
  }),
  quiet('a handler that moves focus outside and back', click('copy'), { extra: 'copy' }),
  quiet('a timer that moves focus outside and back', click('copy-later'), { extra: 'copy' }),
  quiet('the select that opened it taking focus back', click('option'), { startsOff: true, extra: 'select' }),
  row(
    'focus moved by script after it has been inside',
    ['focusin'],
    steps(click('option'), focusOn('first'), focusOn('outside-input')),
    { startsOff: true, extra: 'select' },
  ),
  row(
    'focus moved by script after the next gesture',
    ['focusin'],
    steps(click('option'), press('Shift'), focusOn('outside-input')),
    { startsOff: true, extra: 'select' },
  ),
  row('an unhandled Escape', ['keydown'], steps(click('first'), press('Escape')), UNHANDLED),
  quiet('an Escape that a field cancels', steps(click('cancels'), press('Escape')), UNHANDLED),
  quiet('an Escape that a field stops', steps(click('stops-keys'), press('Escape')), UNHANDLED),
  ...[
    ['popover', 'showPopover'],
    ['dialog', 'showModal'],
  ].map(([id, show]) =>
    row(
      `an Escape for a ${id} inside, then another`,
      ['keydown'],
      steps(click('first'), invoke(id, show), press('Escape'), press('Escape')),
      UNHANDLED,
    ),
  ),
  ...['manual', 'outside-popover'].map((id) =>
    row(
      `an unhandled Escape while #${id} is open`,
      ['keydown'],
      steps(click('first'), invoke(id, 'showPopover'), press('Escape')),
      UNHANDLED,
    ),
  ),
  quiet('Tab within', steps(click('first'), press('Tab'))),
  quiet('removing the focused child', steps(click('removable'), press('a')), EVERY_REACT),
  quiet(
    'Escape that cancels a composition',
    steps(click('first'), (user) => user.compose('に'), press('Escape')),
    { needs: 'ime' },
  ),
].map((one) => ({ ...one, apis: BLUR_APIS }));

const WIDGETS = { extra: 'widgets that move focus' };
const ASKS = { ...WIDGETS, handlerFocuses: ['outside-button', 'outside-input'] };
const pause = (user) => user.run(() => new Promise((done) => setTimeout(done, 150)));
const expectFocusOn = (id) => async (user) =>
  expect(await user.run((name) => window.stage.find(name).matches(':focus'), id)).toBe(true);

const tabOutOfFrame = steps(
  click('first'),
  click('filled-frame'),
  pause,
  press('Tab'),
  expectFocusOn('after-frame'),
);

const scriptedFocus = [
  row(
    'a click outside, whose handler opens dialogs',
    1,
    steps(click('first'), click('outside'), pause),
    ASKS,
  ),
  row(
    'Escape, whose handler moves focus later',
    ['keydown'],
    steps(click('first'), press('Escape'), pause),
    ASKS,
  ),
  row(
    'a scripted move, whose handler opens dialogs',
    ['focusin'],
    steps(click('first'), focusOn('before'), pause),
    ASKS,
  ),
  row(
    'Escape, then a key in the dialog that its handler opened',
    ['keydown', 'keydown'],
    steps(click('first'), press('Escape'), pause, press('a'), pause),
    ASKS,
  ),
  row(
    'Escape, then focus moved in and out again',
    ['keydown', 'focusin'],
    steps(click('first'), press('Escape'), focusOn('last'), focusOn('before')),
  ),
  row(
    'two scripted moves, a key, and another move',
    ['focusin', 'focusin'],
    steps(click('first'), focusOn('before'), focusOn('toggle'), press('Shift'), focusOn('before')),
  ),
  row(
    'two scripted moves with no gesture at all',
    ['focusin', 'focusin'],
    steps(focusOn('before'), focusOn('toggle')),
  ),
  row(
    'a scripted move, after focus started the listening',
    ['focusin'],
    steps(click('starts'), focusOn('before'), focusOn('toggle')),
    { ...WIDGETS, startsOff: true },
  ),
  ...['removes-itself', 'disables-itself'].flatMap((id) => [
    quiet(
      `a trap that takes focus from a button that ${id}`,
      steps(click(id), pause, expectFocusOn('around'), press('a')),
      WIDGETS,
    ),
    quiet(
      `a trap that takes focus from a button that ${id} at Enter`,
      steps(focusOn(id), press('Enter'), pause, expectFocusOn('around')),
      WIDGETS,
    ),
  ]),
  row(
    'a second move after the focused child has gone',
    ['focusin'],
    steps(click('removes-itself'), pause, focusOn('before')),
    WIDGETS,
  ),
  row(
    'typing in the field that a Done button focused',
    ['keydown'],
    steps(click('done'), expectFocusOn('outside-input'), press('a'), press('b')),
    WIDGETS,
  ),
  quiet(
    'a cell that takes focus as a field in it is pressed',
    steps(click('first'), expectFocusOn('first')),
    { extra: 'cell' },
  ),
  quiet(
    'a cell that takes focus after a press inside, and a key there',
    steps(click('gives-back'), pause, expectFocusOn('cell'), press('a')),
    { extra: 'cell' },
  ),
  quiet(
    'a cell that takes focus after the click that starts the listening',
    steps(click('gives-back'), pause, expectFocusOn('cell')),
    { extra: 'cell', startsOff: true },
  ),
  quiet(
    'a cell that takes focus while the press that starts the listening is down',
    steps(
      (user) => user.down('starts'),
      focusOn('cell'),
      (user) => user.up(),
    ),
    { extra: 'cell', startsOff: true },
  ),
  row(
    'Escape on the cell that focus fell to',
    ['keydown'],
    steps(click('gives-back'), pause, press('Escape')),
    { extra: 'cell' },
  ),
  row(
    'an arrow key that moves focus on from that cell',
    ['focusin'],
    steps(click('gives-back'), pause, press('ArrowDown')),
    { extra: 'cell' },
  ),
  row(
    'Enter in an editor that gives focus back to its cell',
    ['focusin'],
    steps(click('first'), press('Enter')),
    { extra: 'cell' },
  ),
  row('a click on the cell', 1, steps(click('first'), click('cell:left:5')), { extra: 'cell' }),
  quiet(
    'a click on plain text, whose shadow host delegates focus',
    steps(click('inside'), expectFocusOn('toggle')),
    { home: 'open', delegatesFocus: true, isUnfocusable: true },
  ),
  row('a key on what the shadow host delegated focus to', ['keydown'], steps(click('inside'), press('a')), {
    home: 'open',
    delegatesFocus: true,
    isUnfocusable: true,
  }),
  quiet('a scripted move, with detectFocusMoves off', click('focuses-outside'), {
    ...EVERY_REACT,
    options: { detectFocusMoves: false },
  }),
  row('Tab out, with detectFocusMoves off', ['keyup'], steps(click('last'), press('Tab')), {
    options: { detectFocusMoves: false },
  }),
  ...['edits', 'edits-twice'].map((id) =>
    quiet(
      `a cell that takes focus after #${id} has been swapped for an editor`,
      steps((user) => (id === 'edits' ? user.click(id) : user.doubleClick(id)), pause, expectFocusOn('cell')),
      { extra: 'cell', startsOff: true },
    ),
  ),
  row(
    'a scripted move to the cell, after a click outside started the listening',
    ['focusin'],
    steps(click('toggle'), focusOn('first'), focusOn('cell')),
    { extra: 'cell', opensOn: 'onClick' },
  ),
  quiet(
    'a cell that takes focus after a Shift-click inside',
    steps((user) => user.clickWith('Shift', 'first'), focusOn('cell')),
    { extra: 'cell' },
  ),
  row(
    'a key that moves focus outside, once the focused child has gone',
    ['focusin'],
    steps(click('just-goes'), press('/')),
    WIDGETS,
  ),
  row(
    'Escape, whose handler starts the listening again and opens dialogs',
    ['keydown'],
    steps(click('first'), press('Escape'), pause),
    { ...ASKS, restarts: true },
  ),
  row(
    'a tap whose touchend is cancelled, and answered by a scripted move',
    1,
    steps(click('first'), tap('cancels-tap'), outwaitTap),
    { ...WIDGETS, needs: 'touch' },
  ),
  row('Tab out of an inside iframe, with detectFocusMoves off', ['keyup'], tabOutOfFrame, {
    extra: 'frame before a field',
    options: { detectFocusMoves: false, outsideClickIgnoreClass: 'ignored' },
  }),
  row('a press into an outside iframe, then Tab out of it', ['blur', 'keyup'], tabOutOfFrame, {
    extra: 'frame before a field',
  }),
  row(
    "an Escape for a select's picker, then another",
    ['keydown'],
    steps(click('picker'), pause, press('Escape'), pause, press('Escape')),
    { ...UNHANDLED, needs: 'baseSelect' },
  ),
].map((one) => ({ ...one, apis: BLUR_APIS }));

const switchTab = (user) => user.switchTabAndBack();

const tabIntoFrame = steps(focusOn('before-frame'), press('Tab'), (user) =>
  user.waitFor(() => document.activeElement.id === 'outside-frame'),
);

const frames = [
  quiet('Tab into an outside iframe', tabIntoFrame, { ...FRAMES, apis: allBut(...BLUR_APIS) }),
  row('Tab on outside, into an iframe', ['focusin', 'blur'], tabIntoFrame, { ...FRAMES, apis: BLUR_APIS }),
  row(
    'Tab within, then a press into an outside iframe',
    ['blur'],
    steps(click('first'), press('Tab'), click('outside-frame')),
    FRAMES,
  ),
  row('a press into an outside iframe', ['blur'], steps(click('first'), click('outside-frame')), FRAMES),
  row(
    'a press into an iframe of another origin',
    ['blur'],
    steps(click('first'), click('foreign-frame')),
    FRAMES,
  ),
  row(
    'a press into an iframe, then a switch of tab',
    ['blur'],
    steps(click('first'), click('outside-frame'), switchTab),
    FRAMES,
  ),
  row('a press into a transparent iframe', ['blur'], steps(click('first'), click('clear-frame')), {
    extra: 'transparent frame',
    options: { detectIframes: true },
  }),
  quiet('a press into an inside iframe', steps(click('first'), click('inside-frame')), FRAMES),
  quiet('a press on its portal in an outside iframe', steps(click('first'), click('framed')), {
    ...FRAMES,
    ...EVERY_REACT,
  }),
  quiet('a click inside that focuses an iframe', click('focuses-frame'), { ...FRAMES, ...EVERY_REACT }),
  quiet('a press into an iframe, not detected', steps(click('first'), click('outside-frame')), {
    hasFrames: true,
    options: { detectIframes: false },
    apis: allBut(...BLUR_APIS),
  }),
  ...['off-screen', 'sizeless', 'hidden'].map((kind) =>
    quiet(`a print helper that focuses a frame that is ${kind}`, steps(click(`prints-${kind}`), pause), {
      extra: 'print',
      options: { detectIframes: true },
    }),
  ),
  row('Tab into a frame of no size', ['blur'], steps(click('before-tiny'), press('Tab'), pause), {
    extra: 'tiny frame',
    options: { outsideClickIgnoreClass: 'ignored' },
    apis: BLUR_APIS,
  }),
  quiet('a press into an iframe, with detectIframes off', steps(click('first'), click('outside-frame')), {
    hasFrames: true,
    options: { detectIframes: false },
    apis: BLUR_APIS,
  }),
  quiet('a switch of tab with focus inside', steps(click('first'), switchTab), FRAMES),
  quiet('a switch of tab with focus on the toggle', steps(click('toggle'), switchTab), {
    opensOn: 'onMouseDown',
  }),
];

const homes = ['open', 'closed', 'iframe'].flatMap((home) =>
  [
    quiet('a click inside', steps(click('first'), click('inside'), click('portalled')), EVERY_REACT),
    quiet('a click on an inside label', click('inside-label')),
    quiet('a drag from inside to outside', drag('inside', 'outside'), ON_CLICK),
    quiet('the click that opens it', click('toggle'), { opensOn: 'onMouseDown' }),
    quiet('a press on a scrollbar', click('scroller:right:12'), NO_SCROLLBARS),
    quiet('a press into it from the page', steps(click('ignored'), click('first')), {
      options: { detectIframes: true, outsideClickIgnoreClass: 'ignore-react-onclickoutside' },
    }),
    row('a click beside it', 1, click('outside-input')),
    row('a click on a label beside it', 1, click('outside-label')),
    row('a click in the main document', 1, steps(click('first'), click('main'))),
    row('a click that stops propagation', 1, click('stops'), { ...EVERY_REACT, options: { capture: true } }),
    row('Tab out', ['keyup'], steps(click('last'), press('Tab')), { apis: BLUR_APIS }),
    row('focus moved outside by script', ['focusin'], steps(click('first'), focusOn('outside-input')), {
      apis: BLUR_APIS,
    }),
    ...(home === 'iframe' ? [] : [row('a click on the shadow host', 1, click('home:left:5'))]),
  ].map((one) => ({
    ...one,
    name: `in ${home === 'iframe' ? 'an iframe' : `a shadow root (${home})`}: ${one.name}`,
    scene: { ...one.scene, home },
  })),
);

export const GESTURE_CASES = [
  ...mouse,
  ...scrollbars,
  ...touch,
  ...opening,
  ...keyboard,
  ...forms,
  ...lockedPage,
  ...blur,
  ...scriptedFocus,
  ...frames,
  ...homes,
];
