// `npm run record` writes what each engine sends for real input to test/gestures/recorded.
import fs from 'node:fs';
import path from 'node:path';
import { PAGE } from '../gestures/page';
import { ROOT } from '../support/versions';
import { engine, testWith, useBrowser } from './session';

/** Each begins with focus in the field, unless it names another element. */
const GESTURES = {
  click: { act: (user) => user.click('#button') },
  'click on text': { act: (user) => user.click('#text') },
  'click on a label': { act: (user) => user.click('#label') },
  'click on a disabled button': { act: (user) => user.click('#disabled') },
  drag: { act: (user) => user.drag('#text', '#far') },
  'right click': { act: (user) => user.click('#button', 'right'), needs: 'otherButtons' },
  'middle click': { act: (user) => user.click('#button', 'middle'), needs: 'otherButtons' },
  tap: { act: (user) => user.tap('#button'), needs: 'touch' },
  'tap on a label': { act: (user) => user.tap('#label'), needs: 'touch' },
  'tap on a disabled button': { act: (user) => user.tap('#disabled'), needs: 'touch' },
  'long touch': { act: (user) => user.longTouch('#button'), needs: 'longTouch' },
  'two fingers': { act: (user) => user.touchTogether('#button', '#far'), needs: 'touch' },
  'touch that scrolls': { act: (user) => user.swipeUp('#far'), needs: 'touchScroll' },
  'pen tap': { act: (user) => user.penTap('#button'), needs: 'pen' },
  letter: { act: (user) => user.press('a') },
  Escape: { act: (user) => user.press('Escape') },
  Tab: { act: (user) => user.press('Tab') },
  'Enter in a field': { act: (user) => user.press('Enter') },
  'Enter on a button': { act: (user) => user.press('Enter'), focus: 'button' },
  'Space on a button': { act: (user) => user.press(' '), focus: 'button' },
  'access key': { act: (user) => user.pressAccessKey('k') },
};

/** Runs in the page. A line for each event; `during` names an event that was still being dispatched. */
function startRecording(focusedId) {
  const types = `pointerdown pointerup pointercancel touchstart touchend mousedown mouseup click auxclick
    contextmenu keydown keyup focusin focusout`.split(/\s+/);
  const events = [];
  window.lines = [];
  document.getElementById(focusedId).focus();
  addEventListener('contextmenu', (event) => event.preventDefault());

  function note(event) {
    const { type, target, detail, pointerType, isPrimary, key } = event;
    const during = events.find((one) => one.eventPhase)?.type;
    const fields = Object.entries({ detail, pointerType, isPrimary, key, during }).filter(
      ([, value]) => value,
    );
    const texts = fields.map(([name, value]) => `${name}=${encodeURIComponent(value)}`);
    window.lines.push([type, target.id ? `#${target.id}` : target.localName, ...texts].join(' '));
    events.push(event);
  }
  for (const type of types) addEventListener(type, note, { capture: true, passive: true });
}

const browser = useBrowser(() => ({ '/': `<!doctype html><body>${PAGE}` }));
const gestures = {};

for (const [name, { act, needs, focus = 'field' }] of Object.entries(GESTURES)) {
  testWith(needs, name, async () => {
    await browser.open('/');
    await browser.user.run(startRecording, focus);
    await act(browser.user);
    await browser.user.outwaitTap();
    gestures[name] = await browser.user.run(() => window.lines);
    expect(gestures[name]).not.toEqual([]);
  });
}

test('all are written', async () => {
  const file = path.join(ROOT, `test/gestures/recorded/${engine}.json`);
  const recording = { browser: await browser.driver.version(), gestures };
  fs.writeFileSync(file, `${JSON.stringify(recording, null, 2)}\n`);
  expect(gestures).toHaveProperty('click');
});
