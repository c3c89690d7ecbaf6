import { pathOf } from '../../src/dom/nodes';
import { attribute, repeatsItsGesture } from '../../src/gestures/attribution';
import { createSnapshot } from '../../src/gestures/snapshot';
import { createTimeline } from '../../src/gestures/timeline';
import { parse } from '../support/realInput';
import { PAGE } from './page';
import { RECORDINGS } from './recordings';

beforeAll(() => (document.body.innerHTML = PAGE));

/** Feeds lines to a timeline as plain objects, and gives their snapshots. No rule looks at where focus was lost. */
function feed(lines, { timeline = createTimeline(), isTrusted = true } = {}) {
  let outer = {};
  const snapshots = lines
    .filter((line) => !line.startsWith('focusout'))
    .map((line) => {
      const { target, during, ...fields } = parse(line);
      const event = { ...fields, isTrusted, [Symbol.toStringTag]: fields.type === 'focusin' && 'FocusEvent' };
      outer.eventPhase = during ? 3 : 0;
      if (!during) outer = event;
      return attribute(timeline, createSnapshot(event, pathOf(target)));
    });
  outer.eventPhase = 0;
  return snapshots;
}

const gesturesOf = (snapshots) => [...new Set(snapshots.map(({ gesture }) => gesture))];
const typesOf = (snapshots) => snapshots.map(({ type }) => type);

describe.each(Object.entries(RECORDINGS))('%s', (_, gestures) => {
  const { 'access key': accessKey, ...single } = gestures;

  test.each(Object.keys(single))('%s is one gesture, and a new one after any other', (name) => {
    for (const before of Object.values(gestures)) {
      const timeline = createTimeline();
      const earlier = gesturesOf(feed(before, { timeline }));
      const snapshots = feed(single[name], { timeline });
      expect(gesturesOf(snapshots).map(({ serial }) => serial)).toEqual([snapshots[0].serial]);
      expect(earlier).not.toContain(snapshots[0].gesture);
    }
  });

  test.each(Object.keys(gestures))("a screen reader's click after %s is a gesture of its own", (name) => {
    const click = feed([...gestures[name], 'click #text']).at(-1);
    expect(click.gesture.serial).toBe(click.serial);
  });

  test.each(Object.keys(single))(
    'the rest of %s is older than any listening that missed its start',
    (name) => {
      // Enter clicks within the task of its keydown, so no listening can begin unnoticed between the two.
      const rest = single[name].slice(
        single[name].findIndex((line) => /^(pointer(up|cancel)|keyup)/.test(line)),
      );
      expect(gesturesOf(feed(rest)).map(({ serial }) => serial)).toEqual([0]);
    },
  );

  test("an access key's focus move and click belong to a key that is down", () => {
    const snapshots = feed(accessKey);
    const made = gesturesOf(snapshots.filter(({ type }) => type === 'focusin' || type === 'click'));
    expect(made).toHaveLength(1);
    expect(gesturesOf(snapshots.filter(({ type }) => type === 'keydown'))).toContain(made[0]);
  });

  test.each([
    ['Enter in a field', 'keydown'],
    ['click on a label', 'click'],
  ])('the click that %s passes on uses the reasons of its %s', (name, type) => {
    const snapshots = feed(gestures[name]);
    const passedOn = snapshots.findLast((snapshot) => snapshot.type === 'click');
    expect(passedOn.sourceReasons).toBe(snapshots.find((snapshot) => snapshot.type === type).targetReasons);
  });

  test('the mouse events of a tap repeat it, and those of a click do not', () => {
    const repeats = (name) => typesOf(feed(gestures[name]).filter(repeatsItsGesture));
    expect([repeats(gestures.tap ? 'tap' : 'pen tap'), repeats('click on text')]).toEqual([
      ['mousedown', 'focusin', 'mouseup', 'click'],
      [],
    ]);
  });
});

test.each([
  [
    'a context menu after the release, as on Windows',
    1,
    ['pointerdown #text isPrimary=1', 'pointerup #text', 'auxclick #text detail=1', 'contextmenu #far'],
  ],
  [
    'the Menu key',
    1,
    ['keydown #field key=ContextMenu', 'keyup #field key=ContextMenu', 'contextmenu #field'],
  ],
  ['a context menu after a whole click', 2, [...RECORDINGS.chromium.click, 'contextmenu #far']],
  [
    'a second button',
    2,
    ['pointerdown #text isPrimary=1', 'mousedown #text detail=1', 'mousedown #text detail=1'],
  ],
  ['a key that repeats', 1, ['keydown #field key=a', 'keydown #field key=a repeat=1', 'keyup #field key=a']],
])('written by hand: %s makes %i', (_, count, lines) => {
  expect(gesturesOf(feed(lines))).toHaveLength(count);
});

test.each([
  [1, ['pointerdown #text', 'mousedown #text', 'pointerup #text', 'mouseup #text', 'click #text']],
  [1, ['keydown #button key=Enter', 'click #button']],
  [2, ['keydown #button key=Escape', 'click #button']],
  [2, ['keydown #button key=Enter', 'click #text']],
  [2, ['mousedown #text', 'mouseup #text', 'click #far']],
  [2, ['click #text', 'click #text']],
  [2, ['mouseup #text', 'mousedown #text', 'mouseup #text']],
  [1, ['keydown #button key=Enter', 'click #button', 'keyup #button key=Enter']],
  [3, ['keydown #field key=Escape', 'click #text', 'keyup #field key=Tab']],
])('scripted events make %i: %j', (count, lines) => {
  expect(gesturesOf(feed(lines, { isTrusted: false }))).toHaveLength(count);
});
