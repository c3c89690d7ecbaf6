import { BLUR_APIS } from '../support/apis';
import { describeApis } from './session';
import { eachOf, useWidgets } from './widgetSession';

const { show, expectCalls } = useWidgets();

eachOf(test, {
  everyEngine: [['textarea', ['plain'], ['outside']]],
  chromium: [
    ['textarea', ['plain', 'plain'], ['outside']],
    ['textarea', ['MUI', 'MUI'], ['outside']],
    ['panel', ['MUI', 'MUI'], ['outside']],
    ['closedPopup', ['plain', 'plain'], ['outside']],
    ['effect', [], []],
    ['handles', [], ['b', 'outside']],
  ],
})(
  "a hook's returned ref in the scene %s, on the buttons %j, leaves %j outside",
  async (scene, kinds, outside) => {
    const user = await show('sharedRef', scene, 'useOutsideClick', { kinds });
    await user.waitToSee('#step');
    await user.click('#outside');
    for (const place of ['#step', '#step', '#a', '#b', '#outside']) {
      if (await user.sees(place)) await user.click(place);
    }
    expect(await user.calls()).toEqual(['outside', ...outside]);
  },
);

describeApis(BLUR_APIS)('%s, when a key in a panel focuses a field outside,', (api) => {
  eachOf(describe, {
    chromium: [["MUI's Tabs"], ["React Aria's ListBox"], ["antd's Select"], ['Quill']],
  })('with focus in %s,', (widget) => {
    test.each([
      ['is silent if that key hides the panel', 'the key', 0],
      ["fires if a wrapper's onBlur hides the panel", 'onBlur', 1],
    ])('%s', async (_, hiddenBy, calls) => {
      const user = await show('hiddenControl', 'Panel', api, { widget, hiddenBy });
      await user.waitToSee('#first');
      await user.click('#first');
      await user.press('Tab');
      await user.waitForFocusOn('#panel *');
      await user.press('F2');
      await user.waitForFocusOn('#next');
      await user.waitToSee('#panel[hidden]');
      await expectCalls(calls);
    });
  });
});
