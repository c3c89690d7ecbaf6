import { APIS, BLUR_APIS, PRESS_APIS } from '../support/apis';
import { describeApis, testWith } from './session';
import { ORIGINAL, useWidgets } from './widgetSession';

const { show, expectCalls } = useWidgets();

describeApis([...APIS, ORIGINAL])('%s', (api) => {
  test("react-to-print's hidden frame takes focus with no call", async () => {
    const user = await show('reactToPrint', 'Prints', api, { options: { detectIframes: true } });
    await user.click('#print');
    await user.waitFor(() => !!window.printed);
    expect(await user.run(() => window.printed)).toEqual({ hadFocus: true });
    await expectCalls(0);
  });

  // FastClick cancels the tap's mouse events, and two of the subjects listen for `mousedown` alone.
  const forTap = api === 'onClickOutside' || PRESS_APIS.includes(api) ? 1 : 0;
  testWith(
    'touch',
    `under FastClick, a tap inside gives no call, and one outside gives ${forTap}`,
    async () => {
      const user = await show('fastClick', 'Panel', api);
      for (const [place, count] of [
        ['#text', 0],
        ['#outside', forTap],
      ]) {
        await user.tap(place);
        await user.outwaitTap();
        expect(await user.run(() => window.story)).toContain(
          `click on p${place} (scripted, within touchend)`,
        );
        expect(await user.calls()).toHaveLength(count);
      }
      await expectCalls(forTap);
    },
  );

  const isForClicks = PRESS_APIS.includes(api) || api === 'onClickOutside';
  for (const [place, count] of isForClicks
    ? [
        ['#inside-label', 0],
        ['#outside-label', 1],
        ['#closes-everything', 1],
      ]
    : []) {
    testWith('touch', `under FastClick, a tap on ${place} gives ${count}`, async () => {
      // FastClick stops any other click at the body.
      const options = api === 'onClickOutside' ? { eventTypes: 'click', capture: true } : {};
      const user = await show('fastClick', 'Labels', api, { options });
      await user.tap(place);
      await user.outwaitTap();
      await expectCalls(count);
    });
  }

  const forInertPage = api === ORIGINAL ? 1 : 0;
  test(`a press on it while a React Aria Select has made it inert gives ${forInertPage} calls`, async () => {
    const user = await show('reactAria', 'HoldsSelect', api);
    await user.click('#trigger');
    await user.waitToSee('[inert] #text');
    await user.click('#text');
    await user.waitFor(() => !document.querySelector('#choice, [inert]'));
    await expectCalls(forInertPage);
  });

  test("with zone.js, the page's own listeners can still cancel their events", async () => {
    const types = ['pointerup', 'mousedown', 'mouseup', 'click', 'keydown', 'keyup'];
    const user = await show('zone', 'Panel', api);
    await user.click('#field');
    await user.run((all) => {
      window.cancelled = [];
      for (const type of all) {
        window.addEventListener(type, (event) => {
          event.preventDefault();
          if (event.defaultPrevented) window.cancelled.push(type);
        });
      }
    }, types);
    await user.click('#field');
    await user.type('a');
    expect(await user.run(() => window.cancelled.sort())).toEqual([...types].sort());
    expect(await user.run(() => document.getElementById('field').value)).toBe('');
    await expectCalls(0);
  });
});

test.each([
  ...BLUR_APIS.flatMap((api) => [
    [api, {}, 1],
    [api, { detectFocusMoves: false }, 0],
  ]),
  [ORIGINAL, {}, 0],
])('%s with %j: an inside button that opens SweetAlert2 gives %i calls', async (api, options, count) => {
  const user = await show('sweetAlert', 'Alerts', api, { options });
  await user.click('#delete');
  await user.waitForFocusOn('.swal2-confirm');
  await expectCalls(count, '#question');
});
