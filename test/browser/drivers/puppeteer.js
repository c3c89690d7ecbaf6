const { setTimeout: sleep } = require('node:timers/promises');
const puppeteer = require('puppeteer-core');
const { findProgram } = require('./findProgram');

const VIEWPORT = { width: 1000, height: 700 };

function driverFor(browser, page) {
  return {
    page,
    version: () => browser.version(),
    goto: (url) => page.goto(url),
    evaluate: (script, ...args) => page.evaluate(script, ...args),
    close: () => browser.close(),
    mouseMove: ({ x, y }) => page.mouse.move(x, y),
    mouseDown: (button) => page.mouse.down({ button }),
    mouseUp: (button) => page.mouse.up({ button }),
    doubleClick: ({ x, y }) => page.mouse.click(x, y, { count: 2 }),
    keyDown: (key) => page.keyboard.down(key),
    keyUp: (key) => page.keyboard.up(key),
    touchStart: ({ x, y }) => page.touchscreen.touchStart(x, y),
    touchMove: ({ x, y }) => page.touchscreen.touchMove(x, y),
    touchEnd: () => page.touchscreen.touchEnd(),
    async popupAfter(open) {
      const before = await browser.pages();
      await open();
      const target = await browser.waitForTarget(
        async (one) => one.type() === 'page' && !before.includes(await one.page()),
      );
      const popup = await target.page();
      return { click: ({ x, y }) => popup.mouse.click(x, y) };
    },
    async switchTabAndBack(whileAway) {
      const other = await browser.newPage();
      await other.bringToFront();
      await whileAway();
      await page.bringToFront();
      await other.close();
    },
  };
}

async function launchChromium() {
  const browser = await puppeteer.launch({
    executablePath: findProgram(
      'CHROMIUM_BIN',
      ['chromium', 'chromium-browser', 'google-chrome'],
      'chromium',
    ),
    defaultViewport: VIEWPORT,
    // No test reads these reports, which cost time at each page load.
    networkEnabled: false,
    issuesEnabled: false,
    ignoreDefaultArgs: ['--hide-scrollbars'],
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--disable-component-update',
      // The browser's own toolbar and a spare process, which it would also work on at each load.
      '--disable-features=InitialWebUI,WebUIReloadButton,WebUIOmniboxPopup,WebUIOmniboxAimPopup,SpareRendererForSitePerProcess',
      '--js-flags=--expose-gc',
      '--enable-precise-memory-info',
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
      ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
    ],
  });
  const page = await browser.newPage();
  // Not in the default viewport: turning touch on reloads a page, which would empty a popup.
  await page.setViewport({ ...VIEWPORT, hasTouch: true });
  const session = await page.createCDPSession();
  return {
    ...driverFor(browser, page),
    /** Only a touch emulated from the mouse is recognised as a long press. Chromium may never answer these calls. */
    async longTouch({ x, y }) {
      await session.send('Emulation.setEmitTouchEventsForMouse', { enabled: true });
      for (const [type, pause] of [
        ['mousePressed', 1500],
        ['mouseReleased', 100],
      ]) {
        session
          .send('Input.emulateTouchFromMouseEvent', { type, x, y, button: 'left', clickCount: 1 })
          .catch(() => {});
        await sleep(pause);
      }
      await session.send('Emulation.setEmitTouchEventsForMouse', { enabled: false });
    },
    /** Puppeteer sends no text with Alt, and Chromium finds an access key by its text. */
    async pressAccessKey(key) {
      const stroke = { key, modifiers: 1 };
      await page.keyboard.down('Alt');
      await session.send('Input.dispatchKeyEvent', { ...stroke, type: 'rawKeyDown' });
      await session.send('Input.dispatchKeyEvent', {
        ...stroke,
        type: 'char',
        text: key,
        unmodifiedText: key,
      });
      await session.send('Input.dispatchKeyEvent', { ...stroke, type: 'keyUp' });
      await page.keyboard.up('Alt');
    },
    compose: (text) => session.send('Input.imeSetComposition', { text, selectionStart: 1, selectionEnd: 1 }),
    async penTap({ x, y }) {
      for (const type of ['mousePressed', 'mouseReleased']) {
        await session.send('Input.dispatchMouseEvent', {
          type,
          x,
          y,
          button: 'left',
          clickCount: 1,
          pointerType: 'pen',
        });
      }
    },
  };
}

async function launchFirefox() {
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath: findProgram('FIREFOX_BIN', ['firefox-esr', 'firefox'], 'firefox-esr'),
    defaultViewport: VIEWPORT,
    extraPrefsFirefox: {
      'widget.gtk.overlay-scrollbars.enabled': false,
      'ui.useOverlayScrollbars': 0,
      'dom.w3c_touch_events.enabled': 1,
      // No look-ups of Mozilla's services; the pages are on 127.0.0.1.
      'network.dns.disabled': true,
      'network.captive-portal-service.enabled': false,
      'network.connectivity-service.enabled': false,
    },
  });
  return { ...driverFor(browser, await browser.newPage()), accessKeyModifiers: ['Alt', 'Shift'] };
}

module.exports = { launchChromium, launchFirefox };
