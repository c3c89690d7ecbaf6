import { BLUR_APIS, PRESS_APIS } from '../support/apis';
import { useScenes } from './sceneSession';
import { describeApis, engine } from './session';

const { show, takeCalls } = useScenes('./pages/nativeParts.jsx');

describeApis(BLUR_APIS)("%s with listenEsc: 'unhandled'", (api) => {
  test.each(['', 'auto', 'AUTO', 'hint', 'manual', 'MANUAL', 'unknown'])(
    'leaves Escape to popover="%s" only if the browser closes it',
    async (value) => {
      const user = await show('popover', api, value);
      await user.run(() => document.getElementById('button').focus());
      await user.press('Escape');
      const staysOpen = await user.sees(':popover-open');
      if (value !== 'hint') expect(staysOpen).toBe(/manual|unknown/i.test(value));
      expect(await takeCalls()).toEqual(staysOpen ? ['keydown'] : []);
    },
  );
});

describeApis(PRESS_APIS)('%s, for a click at the edge of a backdrop,', (api) => {
  const STABLE = { overflow: 'auto', scrollbarGutter: 'stable' };
  const BOTH_EDGES = { overflow: 'auto', scrollbarGutter: 'stable both-edges' };

  const BOTH_EDGES_PAGE = 'scrollbar-gutter: stable both-edges';

  test.each(
    [
      ['fires in an empty gutter', 1, STABLE, 50],
      ['fires in an empty gutter on the left', 1, { ...STABLE, direction: 'rtl' }, 50, 5],
      ['fires in an empty gutter of both-edges', 1, BOTH_EDGES, 50],
      ['fires in the gutter of overflow-y: hidden', 1, { ...STABLE, overflow: 'auto hidden' }, 500],
      ['ignores the scrollbar of both-edges', 0, BOTH_EDGES, 500],
      ['ignores a scrollbar that fills the gutter', 0, STABLE, 500],
      ['ignores an idle bar of overflow: scroll', 0, { overflow: 'scroll' }, 50],
      [
        'ignores an idle bar of overflow: scroll in a stable gutter',
        0,
        { ...STABLE, overflow: 'scroll' },
        50,
      ],
    ].map(([name, calls, style, contentHeight, x = 295]) => [name, calls, { style, contentHeight }, x]),
  )('%s', async (_, calls, scene, x) => {
    const user = await show('backdrop', api, scene);
    const center = await user.pointOf('#backdrop');
    await user.click({ x: center.x - 150 + x, y: center.y });
    expect(await takeCalls()).toHaveLength(calls);
  });

  async function callsAtPageEdge(scene) {
    const user = await show('backdrop', api, {
      pageStyle: 'scrollbar-gutter: stable',
      contentHeight: 50,
      ...scene,
    });
    await user.click({ x: await user.run(() => innerWidth - 4), y: 300 });
    return takeCalls();
  }

  test("fires in the page's empty gutter, but for the known limit in Firefox", async () => {
    expect(await callsAtPageEdge()).toHaveLength(engine === 'firefox' ? 0 : 1);
  });

  test.each([
    ['scrollbar in that gutter', { contentHeight: 5000 }],
    ['scrollbar with both-edges', { pageStyle: BOTH_EDGES_PAGE, contentHeight: 5000 }],
    [
      'scrollbar with both-edges, right to left',
      { pageStyle: `${BOTH_EDGES_PAGE}; direction: rtl`, contentHeight: 5000 },
    ],
    ['idle bar', { pageStyle: 'scrollbar-gutter: stable; overflow-y: scroll' }],
    ['idle bar that the body asks for', { bodyStyle: 'overflow-y: scroll' }],
  ])("ignores the page's %s", async (_, scene) => {
    expect(await callsAtPageEdge(scene)).toEqual([]);
  });

  test.each(['ltr', 'rtl'])(
    "ignores the scrollbar of an iframe's %s page with both-edges",
    async (direction) => {
      const user = await show('frame', api, `${BOTH_EDGES_PAGE}; direction: ${direction}; height: 5000px`);
      await user.waitFor(() => !!window.frames[0]?.document.getElementById('subject'));
      const { x, y } = await user.pointOf('iframe');
      const isOnLeft = direction === 'rtl' && engine === 'chromium';
      await user.click({ x, y: y + 40 });
      expect(await takeCalls()).toHaveLength(1);
      await user.click({ x: x + (isOnLeft ? -146 : 146), y });
      expect(await takeCalls()).toEqual([]);
    },
  );
});
