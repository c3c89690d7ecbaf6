import { APIS, BLUR_APIS } from '../support/apis';
import { codeUnder } from '../support/docs';
import { describeApis, engine, unlessHere } from './session';
import { BLUR_SUBJECTS, FAR_AWAY, useWidgets } from './widgetSession';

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
  const REMEDY = codeUnder('docs/troubleshooting.md', 'A click during a view transition closes it', 'js');
  const LETS_THROUGH = '::view-transition { pointer-events: none }';
  const LEAVES_PAGE_OUT = ':root { view-transition-name: none }';

  testTransition.each([
    ['a press inside counts as outside', {}, [1, 2, 3, 4]],
    [
      'pointer-events alone helps in Firefox only',
      { css: LETS_THROUGH },
      engine === 'firefox' ? [0, 1, 2, 3] : [1, 2, 3, 4],
    ],
    [
      'presses are judged as usual with the page left out of it',
      { css: LETS_THROUGH + LEAVES_PAGE_OUT },
      [0, 1, 2, 3],
    ],
    ["the manual's checkInOutside holds back presses only until it ends", { checks: true }, [0, 0, 1, 2]],
    [
      'with the page left out, that checkInOutside lets presses on its elements through',
      { checks: true, css: LETS_THROUGH + LEAVES_PAGE_OUT },
      [0, 1, 2, 3],
    ],
  ])('%s', async (_, props, expected) => {
    const user = await show('viewTransition', 'Transitions', api, { api, ...props });
    await user.run(
      async (code) => void (window.remedy = await import(`data:text/javascript,${encodeURIComponent(code)}`)),
      REMEDY,
    );
    const countAfterPress = async (place) => (await user.click(place), (await user.calls()).length);
    await user.run(() => (window.transition = document.startViewTransition(() => {})).ready);
    const counts = [await countAfterPress('#text'), await countAfterPress('#outside')];
    await user.run(() => (window.transition.skipTransition(), window.transition.finished));
    // The page's margin is `<html>` itself.
    expect(await user.run(({ x, y }) => document.elementFromPoint(x, y).localName, FAR_AWAY)).toBe('html');
    counts.push(await countAfterPress('#outside'), await countAfterPress(FAR_AWAY));
    expect(counts).toEqual(expected);
  });
});
