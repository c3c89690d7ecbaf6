import { useScenes } from './sceneSession';
import { engine, unlessHere } from './session';

// The manual's table of what changes from a HOC to a hook. Other files cover its rows for unmounting, portals and Escape.

const { show, takeCalls } = useScenes('./pages/hocToHook.jsx');

const PAIRS = [
  ['onClickOutside', 'useOutsideClick', ['mousedown', 'touchstart']],
  ['withOnBlur', 'useOnBlur', 'mousedown'],
];

const click = (place) => (user) => user.click(place);

async function dragAndDrop(user) {
  await user.down('#draggable');
  for (const y of [300, 320, 340]) await user.moveTo({ x: 100, y });
  await user.up();
  expect(await user.run(() => window.hasDragged)).toBe(true);
}

async function scrollByTouch(user) {
  await user.swipeUp({ x: 500, y: 500 });
  await user.waitFor(() => scrollY > 0);
}

const clickScrollbar = async (user) => user.click({ x: await user.run(() => innerWidth - 4), y: 20 });

unlessHere(engine !== 'chromium' && 'only the driver for Chromium has all of these inputs', describe).each(
  PAIRS,
)('from %s to %s,', (hoc, hook, eventTypes) => {
  async function callsOf(api, act, options) {
    await act(await show('page', api, options));
    return (await takeCalls()).length;
  }

  const ofPressHoc = [
    ['a touch that scrolls', scrollByTouch, 1, { eventTypes }],
    ['a scrollbar', clickScrollbar, 1, { eventTypes, excludeScrollbar: false }],
    ['an iframe', click('#frame'), 0, { detectIframes: false }],
    ['an element that stops mousedown', click('#stops'), 0, { outsideClickIgnoreClass: 'stops' }],
  ];
  const ofBlurHoc = [['the ignore class', click('#ignored'), 1, { outsideClickIgnoreClass: [] }]];

  test.each([
    ['drag and drop', dragAndDrop, 1, { eventTypes }],
    ['a drag that ends inside', (user) => user.drag('#plain', '#subject'), 1, { eventTypes }],
    ['a disabled button', click('#disabled'), 0, { eventTypes }],
    ['a cancelled pointerdown', click('#cancels'), 0, { eventTypes }],
    ['a scripted click', (user) => user.run(() => document.body.click()), 0, { eventTypes }],
    ...(hoc === 'onClickOutside' ? ofPressHoc : ofBlurHoc),
  ])('the answer for %s changes, and the remedy restores it', async (_, act, before, remedy) => {
    const calls = [await callsOf(hoc, act), await callsOf(hook, act), await callsOf(hook, act, remedy)];
    expect(calls).toEqual([before, 1 - before, before]);
  });
});
