import { BLUR_APIS } from '../support/apis';
import { useScenes } from './sceneSession';
import { describeApis } from './session';

const { show, takeCalls, problems } = useScenes('./pages/hiddenChild.jsx');

const CONTROLS = [
  'in a widget with an onBlur',
  'in a portal',
  "that React didn't render",
  'in a nested root',
];

describeApis(BLUR_APIS)('%s, when Enter in a panel focuses a field outside,', (api) => {
  /** The calls for Enter, and those for a key that is then typed outside. */
  async function callsFor(way) {
    const user = await show('widget', api, way);
    await user.waitFor(() => !!document.getElementById('field'));
    await user.click('#toggle');
    await user.press('Tab');
    await user.press('a');
    await user.press('Enter');
    await user.waitFor(() => document.activeElement.id === 'next');
    const atEnter = await takeCalls();
    await user.press('b');
    expect(
      await user.run(() => document.getElementById('field').checkVisibility({ visibilityProperty: true })),
    ).toBe(false);
    expect(await problems()).toEqual([]);
    return [atEnter, await takeCalls()];
  }

  test.each([
    'onBlur sets state',
    'onBlur sets state, after another update',
    'onBlur sets state, and focus moves later',
    'onBlur sets an attribute',
    "the field's own onBlur",
    'a native blur listener',
    ':focus-within sets display',
    ':focus-within sets visibility',
    ':focus-within, after another update',
    ':focus-within, after the value has changed',
    ':focus-within, after blur()',
    ...CONTROLS.map((where) => `onBlur sets state after another update, for a field ${where}`),
    "the panel's own onBlur, after another update",
    "onBlur hides a part that React didn't render, after another update",
    'onBlur hides a part of a nested root, after another update',
  ])('fires at once if the panel is hidden because focus left: %s', async (way) => {
    expect(await callsFor(way)).toEqual([['focusin'], []]);
  });

  test.each([
    'its hidden attribute',
    'its class',
    "an ancestor's class",
    "a sibling's attribute",
    'its class, within a :focus-within part',
    'state that is set in the same handler',
    'the same, in a field with an onBlur of its own',
    'the same, beneath an onBlur outside the component',
    'being checked',
    'closing its popover',
    'flushSync, beneath an onBlur',
    'state and an effect, beneath an onBlur',
    ...CONTROLS.map((where) => `state that is set in the same handler, for a field ${where}`),
    'the render that enables another hook',
    'the render that starts the listening',
  ])('waits for a key if the field was hidden first, by %s', async (way) => {
    expect(await callsFor(way)).toEqual([[], ['keydown']]);
  });
});
