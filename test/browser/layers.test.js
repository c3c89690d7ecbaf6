import { BLUR_APIS } from '../support/apis';
import { useScenes } from './sceneSession';
import { describeApis, testWith } from './session';

const { show, takeCalls, problems } = useScenes('./pages/layers.jsx', { minify: true });

const focus = (user, id) => user.run((name) => document.getElementById(name).focus(), id);

describeApis(BLUR_APIS)('%s with onlyTopmost', (api) => {
  describe('two gestures close the top layer, and then the lower one', () => {
    for (const [name, first, second = first, needs] of [
      ['presses', (user) => user.click('#outside')],
      ['presses on a field', (user) => user.click('#field')],
      ['presses on a label', (user) => user.click('#label')],
      ['right clicks', (user) => user.click('#outside', 'right'), undefined, 'otherButtons'],
      ['taps', (user) => user.tap('#button'), undefined, 'touch'],
      ['Escape', (user) => user.press('Escape')],
      ['Tab, and a key', (user) => user.press('Tab'), (user) => user.press('a')],
      ['a focus move, and a key', (user) => focus(user, 'field'), (user) => user.press('a')],
      ['presses into frames', (user) => user.click('#frame'), (user) => user.click('#other-frame')],
      [
        'a press in the lower one, and one outside',
        (user) => user.click('#in-lower'),
        (user) => user.click('#outside'),
      ],
    ]) {
      testWith(needs, name, async () => {
        const user = await show('nested', api);
        await user.run(() => addEventListener('contextmenu', (event) => event.preventDefault()));
        await user.click('#in-top');
        await first(user);
        expect(await takeCalls()).toEqual(['top']);
        await second(user);
        expect([await takeCalls(), await problems()]).toEqual([['lower'], []]);
      });
    }
  });

  test('without the option, the first press closes the lower one', async () => {
    const user = await show('nested', api, { onlyTopmost: false });
    await user.click('#outside');
    expect(await takeCalls()).toContain('lower');
  });

  test.each(['at once', 'later'])(
    'a confirmation beside the lower layer leaves it open, also when it gives focus to an outside field %s',
    async (when) => {
      const user = await show('confirming', api, when);
      await user.click('#ask');
      await user.waitFor(() => document.activeElement.id === 'reason');
      await user.type('ok');
      await user.click('#confirm');
      await user.waitFor(() => document.activeElement.id === 'field');
      expect(await takeCalls()).toEqual([]);
      await user.press('a');
      expect(await takeCalls()).toEqual(['lower']);
    },
  );
});
