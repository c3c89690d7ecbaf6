import { describeApis } from './session';
import { BLUR_SUBJECTS, eachOf, FAR_AWAY, ORIGINAL, useWidgets } from './widgetSession';

const { show, expectCalls } = useWidgets();

const DIALOGS = [
  'antd',
  'mui',
  'radix',
  'headlessUi',
  'reactBootstrap',
  'reactModal',
  'reactFocusLock',
  'focusTrapReact',
  'reactAria',
];
const ANCESTOR = ':not(body):has(#subject)';
const GRIDS = ['agGrid', 'muiDataGrid', 'reactDataGrid'];

describeApis(BLUR_SUBJECTS)('%s', (api) => {
  /** react-onblur hears presses and keys, and no focus move. */
  const forFocusMove = api === ORIGINAL ? 0 : 1;
  /** To react-onblur, an ancestor is outside however focus came there. */
  const forKeyOnAncestor = api === ORIGINAL ? 1 : 0;

  eachOf(describe, {
    everyEngine: [['antd', 'Confirms']],
    chromium: [...DIALOGS, 'sweetAlert'].map((page) => [page, 'Asks']),
  })('the handler opens a dialog (%s, %s)', (page, scene) => {
    test.each([
      ['a press outside', (user) => user.click('#outside')],
      ['Tab', (user) => user.press('Tab')],
    ])('%s gives one call', async (_, leave) => {
      const user = await show(page, scene, api);
      await user.click('#field');
      await leave(user);
      await user.waitFor(() => window.focused.some((element) => !element.matches('#field, #next')));
      await expectCalls(1, '#question');
    });
  });

  describe('in a focus trap', () => {
    async function showTrapped(page, fate) {
      const user = await show(page, 'Trapped', api, { fate });
      await user.click('#trigger');
      await user.waitToSee('#once');
      await user.rest();
      expect(await user.calls()).toEqual([]);
      return user;
    }

    eachOf(describe, { everyEngine: ['mui'], chromium: DIALOGS })('%s', (page) => {
      test.each(['removes', 'disables'])('a button that %s itself gives no call', async (fate) => {
        const user = await showTrapped(page, fate);
        await user.click('#once');
        expect(await user.sees('#once:enabled')).toBe(false);
        await expectCalls(0);
      });
    });

    eachOf(test, {
      everyEngine: [['mui', 'an ancestor', forKeyOnAncestor, ANCESTOR]],
      chromium: [['focusTrapReact', 'an outside field', 1, '#before']],
    })(
      'Enter removes the button, and %s puts focus on %s: a key there gives %i',
      async (page, _, count, place) => {
        const user = await showTrapped(page, 'removes');
        await user.run(() => document.getElementById('once').focus());
        await user.press('Enter');
        await user.waitForFocusOn(place);
        await user.rest();
        expect(await user.calls()).toEqual([]);
        await user.press('a');
        await expectCalls(count);
      },
    );
  });

  describe("in react-focus-lock, Enter on a wizard's button", () => {
    async function pressNext(way) {
      const user = await show('reactFocusLock', 'Wizard', api, { way });
      await user.rest();
      await user.run(() => (document.getElementById('next').focus(), (window.calls = [])));
      await user.press('Enter');
      await user.rest();
      return user;
    }

    test.each(['hidden', 'inert', 'style'])('that puts its step away by %s gives no call', async (way) => {
      const user = await pressNext(way);
      // Where a browser leaves focus on a hidden button, the trap finds nothing to do. This stands in for it.
      await user.run(() => document.getElementById('before').focus());
      await expectCalls(0);
    });

    test.each(['showModal', 'inert page'])(
      `that opens an outside modal by %s gives ${forFocusMove}`,
      async (way) => {
        const user = await pressNext(way);
        expect(await user.calls()).toHaveLength(forFocusMove);
      },
    );
  });

  eachOf(test, {
    everyEngine: [['mui', 'Opens']],
    chromium: [
      ['headlessUi', 'Opens'],
      ['reactAria', 'Opens'],
      ...DIALOGS.map((page) => [page, 'OpensFromDialog']),
    ],
  })('what opened it takes focus back, with no call (%s, %s)', async (page, scene) => {
    const user = await show(page, scene, api);
    await user.click('#trigger');
    await user.waitToSee('#choice');
    await user.rest();
    await user.click('#choice');
    await user.waitToSee('#subject');
    await user.waitForFocusOn('#trigger');
    await expectCalls(0);
  });

  eachOf(describe, { everyEngine: ['leaflet'], chromium: GRIDS })('in a cell or on a map (%s)', (page) => {
    async function showInCell() {
      const user = await show(page, 'InCell', api);
      await user.waitToSee('#field');
      return user;
    }

    test('presses on its field and its text give no call', async () => {
      const user = await showInCell();
      for (const place of ['#field', '#text', '#field']) await user.click(place);
      await expectCalls(0);
    });

    test(`a key on the ancestor that a press focused gives ${forKeyOnAncestor}`, async () => {
      const user = await showInCell();
      await user.click('#text');
      await user.waitForFocusOn(ANCESTOR);
      await user.press('a');
      await expectCalls(forKeyOnAncestor, FAR_AWAY);
    });

    test(`Enter that gives focus back to the ancestor gives ${forFocusMove} at once`, async () => {
      const user = await showInCell();
      // A grid may keep the first press for its cell.
      for (const place of ['#text', '#field']) await user.click(place);
      await user.waitForFocusOn('#field');
      await user.press('Enter');
      await user.waitForFocusOn(ANCESTOR);
      await expectCalls(forFocusMove);
    });
  });

  eachOf(describe, { chromium: GRIDS })('in a grid (%s)', (page) => {
    test('an arrow key that takes focus from its cell to the next gives one call', async () => {
      const user = await show(page, 'InCell', api);
      await user.waitToSee('#text');
      await user.click('#text');
      await user.press('ArrowDown');
      await user.waitForFocusOn(':has(#outside):not(:has(#subject))');
      await expectCalls(1, FAR_AWAY);
    });

    test("as a cell's editor, it opens and is used with no call", async () => {
      const user = await show(page, 'AsEditor', api);
      await user.waitToSee('#value');
      await user.click('#value');
      await user.press('Enter');
      await user.waitForFocusOn('#field');
      await user.type('3');
      await user.click('#text');
      await user.click('#field');
      await user.rest();
      expect([await user.sees('#subject'), await user.calls()]).toEqual([true, []]);
      await user.click('#outside');
      // AG Grid ends the editing at `pointerdown`, before the `mousedown` that react-onblur waits for.
      expect(await user.calls()).toHaveLength(page === 'agGrid' ? forFocusMove : 1);
    });
  });

  eachOf(describe, { chromium: ['quill', 'codeMirror', 'tinyMce'] })('with an editor (%s)', (page) => {
    async function showEditor(scene, props) {
      const user = await show(page, scene, api, props);
      await user.waitFor(() => !!window.editor?.focus);
      return user;
    }
    const TEXT = '.ql-editor, .cm-content, iframe';

    test('inside, focusing it and typing give no call', async () => {
      const user = await showEditor('HoldsEditor');
      await user.click('#insert');
      await user.waitForFocusOn(TEXT);
      await user.type('a');
      await user.click('#insert');
      await user.click(TEXT);
      await expectCalls(0);
    });

    // A frame that takes focus during a press inside belongs to that press.
    const forButton = page === 'tinyMce' ? 0 : forFocusMove;
    test(`outside, an inside button that focuses it gives ${forButton}`, async () => {
      const user = await showEditor('BesideEditor');
      await user.click('#insert');
      await user.waitForFocusOn(TEXT);
      await expectCalls(forButton);
    });

    test('outside, Escape gives one call though the handler focuses it', async () => {
      const user = await showEditor('BesideEditor', { handlerFocusesEditor: true });
      await user.click('#field');
      await user.press('Escape');
      await user.waitForFocusOn(TEXT);
      await expectCalls(1);
    });
  });
});
