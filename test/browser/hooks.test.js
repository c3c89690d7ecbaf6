import { PRESS_APIS } from '../support/apis';
import { useScenes } from './sceneSession';
import { describeApis, engine, testWith } from './session';

const { show, takeCalls, problems } = useScenes('./pages/hooks.jsx', { mode: 'development' });

const focus = (user, id) => user.run((name) => document.getElementById(name).focus(), id);

describeApis([...PRESS_APIS.map((api) => [api, {}]), ['onClickOutside', { eventTypes: 'click' }]])(
  '%s',
  (api, options) => {
    testWith('touch', 'a tap inside whose handler clicks the body calls once', async () => {
      const user = await show('closesEverything', api, options);
      await user.tap('#close');
      await user.outwaitTap();
      expect(await takeCalls()).toEqual(['click']);
    });
  },
);

describe.each(['useOutsideClick', 'useOnBlur'])('%s', (api) => {
  test.each([
    ['Tab', 'onFocus', 'start', 'Tab'],
    ['Space', 'onKeyDown', 'toggle', ' '],
  ])(
    'the %s whose %s shows the panel does not dismiss it, and a later Space does',
    async (_, opensOn, start, key) => {
      const user = await show('appearing', api, opensOn);
      await focus(user, start);
      await user.press(key);
      expect([await user.sees('#panel'), await takeCalls()]).toEqual([true, []]);
      await user.press(' ');
      expect(await takeCalls()).toHaveLength(1);
    },
  );

  test('elements that are kept in state are inside', async () => {
    const user = await show('inState', api);
    for (const place of ['#anchor', '#panel', '#outside']) await user.click(place);
    expect([await takeCalls(), await problems()]).toEqual([['pointerup'], []]);
  });

  test.each([
    ['class', 'an instance of the class Legacy'],
    ['handle', 'an imperative handle.*focus, nativeElement'],
    ['Fragment', "a Fragment's ref"],
  ])('a ref on a %s gets one warning, at the first real press', async (on, found) => {
    const user = await show('misplaced', api, on);
    await user.run(() => document.body.click());
    expect(await problems()).toEqual([]);
    await user.click('#outside');
    await user.click('#outside');
    expect(await problems()).toEqual([expect.stringMatching(`${api}: a ref holds ${found}.*Put the ref on`)]);
  });
});

describe('useOnBlur, and typing in an outside field', () => {
  test('calls once after a selection was dragged from there into the panel', async () => {
    const user = await show('appearing', 'useOnBlur');
    await user.run(() => addEventListener('pointerup', ({ target }) => (window.endedOn = target.id)));
    await user.drag('#field', '#panel');
    const forDrag = await takeCalls();
    await user.type('ab');
    // Firefox's fields capture the pointer, so there the press ends where it began.
    expect([await user.run(() => window.endedOn), forDrag, await takeCalls()]).toEqual(
      engine === 'firefox' ? ['field', ['pointerup'], []] : ['panel', [], ['keydown']],
    );
  });

  test.each([
    ['a press on it', 'onFocus', (user) => user.click('#field')],
    ['a press that ended on the list', 'onFocus', (user) => user.drag('#field', '#panel')],
    ['Tab, then a key', 'onKeyDown', async (user) => (await focus(user, 'toggle'), user.press('Tab'))],
  ])('does not close the list that %s opened', async (_, opensOn, open) => {
    const user = await show('appearing', 'useOnBlur', opensOn);
    await user.run(() => (document.getElementById('toggle').tabIndex = -1));
    await open(user);
    await user.type('ab');
    expect([await user.sees('#panel'), await takeCalls()]).toEqual([true, []]);
  });
});

describe("useOnBlur with listenEsc: 'unhandled'", () => {
  const open = (user, method) => user.run((name) => document.getElementById('overlay')[name](), method);

  test.each([
    ['div', 'showPopover', ['keydown']],
    ['dialog', 'showModal', ['keydown', 'cancel']],
  ])('hears Escape with its ref on the %s that %s opened', async (Tag, method, calls) => {
    const user = await show('overlaid', Tag, false);
    await open(user, method);
    await user.press('Escape');
    expect(await takeCalls()).toEqual(calls);
  });

  test('leaves the first Escape to a popover that is only one of its refs', async () => {
    const user = await show('overlaid', 'div', true);
    await open(user, 'showPopover');
    await user.press('Escape');
    expect([await user.sees(':popover-open'), await takeCalls()]).toEqual([false, []]);
    await user.press('Escape');
    expect(await takeCalls()).toEqual(['keydown']);
  });
});

describe('useOnBlur with eventTypes', () => {
  test.each([
    [undefined, []],
    ['mousedown', ['mousedown']],
  ])('%s, in an editor that the click unmounts, fires for %j', async (eventTypes, calls) => {
    const user = await show('cells', { eventTypes });
    await user.click('#editor');
    await user.click('#second');
    expect([await user.sees('#second #editor'), await takeCalls()]).toEqual([true, calls]);
  });

  test('fires once for a click that sends several of them and moves focus', async () => {
    const user = await show('appearing', 'useOnBlur', null, {
      eventTypes: ['pointerdown', 'mousedown', 'click'],
    });
    await user.click('#field');
    await user.type('a');
    await user.click('#field');
    expect(await takeCalls()).toEqual(['pointerdown', 'pointerdown']);
  });

  testWith('touch', 'fires once for a tap', async () => {
    const user = await show('appearing', 'useOnBlur', null, { eventTypes: ['mousedown', 'touchstart'] });
    await user.tap('#field');
    await user.outwaitTap();
    expect(await takeCalls()).toEqual(['touchstart']);
  });
});
