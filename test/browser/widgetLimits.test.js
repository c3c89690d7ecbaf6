import { APIS, BLUR_APIS } from '../support/apis';
import { describeApis, engine, unlessHere } from './session';
import { BLUR_SUBJECTS, useWidgets } from './widgetSession';

// Each known limit in the manual, beside its remedy.

const { show } = useWidgets();

describeApis(BLUR_SUBJECTS)('%s: Escape in the iframe of an inside TinyMCE', (api) => {
  test.each([
    ['is not heard', false, []],
    ['is heard once the frame forwards it', true, ['keydown']],
  ])('%s', async (_, forwardsEscape, expected) => {
    const user = await show('tinyMce', 'HoldsEditor', api, { forwardsEscape });
    await user.waitFor(() => !!window.editor?.focus);
    await user.click('iframe');
    await user.type('a');
    expect([await user.run(() => window.editor.getContent()), await user.calls()]).toEqual(['<p>a</p>', []]);
    await user.press('Escape');
    await user.rest();
    expect(await user.calls()).toEqual(expected);
  });
});

describe.each(BLUR_APIS)("%s with 'unhandled': Escape for an inside react-bootstrap Modal", (api) => {
  test.each([
    ['calls too', false, ['keydown']],
    ['is left to the Modal once onEscapeKeyDown stops it', true, []],
  ])('%s', async (_, stopsEscape, expected) => {
    const options = { listenEsc: 'unhandled' };
    const user = await show('reactBootstrap', 'HoldsModal', api, { options, stopsEscape });
    await user.click('#trigger');
    await user.waitForFocusOn('.modal');
    await user.press('Escape');
    await user.waitFor(() => !document.querySelector('.modal'));
    expect(await user.calls()).toEqual(expected);
    await user.press('Escape');
    expect(await user.calls()).toEqual([...expected, 'keydown']);
  });
});

describeApis(APIS)('%s: during a view transition', (api) => {
  const testTransition = unlessHere(
    engine === 'webkit' && 'with compositing off, one crashes the page',
    test,
  );
  const LETS_THROUGH = '::view-transition { pointer-events: none }';
  const LEAVES_PAGE_OUT = ':root { view-transition-name: none }';

  testTransition.each([
    ['a press inside counts as outside', {}, [1, 2, 3]],
    [
      'pointer-events alone helps in Firefox only',
      { css: LETS_THROUGH },
      engine === 'firefox' ? [0, 1, 2] : [1, 2, 3],
    ],
    [
      'presses are judged as usual with the page left out of it',
      { css: LETS_THROUGH + LEAVES_PAGE_OUT },
      [0, 1, 2],
    ],
    ['checkInOutside can hold back every press until it ends', { checks: true }, [0, 0, 1]],
  ])('%s', async (_, props, expected) => {
    const user = await show('viewTransition', 'Transitions', api, { api, ...props });
    const countAfterPress = async (place) => (await user.click(place), (await user.calls()).length);
    await user.run(() => (window.transition = document.startViewTransition(() => {})).ready);
    const counts = [await countAfterPress('#text'), await countAfterPress('#outside')];
    await user.run(() => (window.transition.skipTransition(), window.transition.finished));
    expect([...counts, await countAfterPress('#outside')]).toEqual(expected);
  });
});
