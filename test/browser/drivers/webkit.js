const { spawn } = require('node:child_process');
const fs = require('node:fs');
const { Button, Key, WebDriver } = require('selenium-webdriver');
const { Executor, HttpClient } = require('selenium-webdriver/http');
const { waitForServer } = require('selenium-webdriver/http/util');
const { Pointer } = require('selenium-webdriver/lib/input');
const { findFreePort } = require('selenium-webdriver/net/portprober');
const { findProgram } = require('./findProgram');

function findMiniBrowser() {
  const folders = fs.readdirSync('/usr/lib').map((name) => `/usr/lib/${name}/webkit2gtk-4.1/MiniBrowser`);
  return findProgram('MINIBROWSER_BIN', ['MiniBrowser', ...folders], 'webkit2gtk-driver');
}

const keyOf = (name) => (name.length > 1 ? Key[name.replace(/\B[A-Z]/g, '_$&').toUpperCase()] : name);

async function launchWebKit() {
  const server = findProgram('WEBKIT_DRIVER_BIN', ['WebKitWebDriver'], 'webkit2gtk-driver');
  const xvfbRun = findProgram('XVFB_RUN_BIN', ['xvfb-run'], 'xvfb xauth');
  const binary = findMiniBrowser();
  const port = await findFreePort('127.0.0.1');
  const child = spawn(
    xvfbRun,
    ['-a', '-s', '-screen 0 1280x1024x24', server, '--host=127.0.0.1', `--port=${port}`],
    {
      detached: true,
      stdio: 'ignore',
      env: {
        ...process.env,
        WEBKIT_DISABLE_COMPOSITING_MODE: '1',
        NO_AT_BRIDGE: '1',
      },
    },
  );
  const kill = () => process.kill(-child.pid);

  const url = `http://127.0.0.1:${port}`;
  let driver;
  try {
    await waitForServer(url, 30_000);
    driver = WebDriver.createSession(new Executor(new HttpClient(url)), {
      'webkitgtk:browserOptions': { binary, args: ['--automation'] },
    });
    await driver.manage().window().setRect({ width: 1000, height: 760 });
  } catch (error) {
    kill();
    throw error;
  }

  const act = () => driver.actions({ async: true });
  return {
    version: async () => `WebKitGTK ${(await driver.getCapabilities()).getBrowserVersion()}`,
    accessKeyModifiers: ['Alt'],
    goto: (address) => driver.get(address),
    evaluate: (script, ...args) => driver.executeScript(`return (${script})(...arguments)`, ...args),
    close: () => driver.quit().finally(kill),
    mouseMove: ({ x, y }) => act().move({ x, y, duration: 0 }).perform(),
    mouseDown: (button) => act().press(Button[button.toUpperCase()]).perform(),
    mouseUp: (button) => act().release(Button[button.toUpperCase()]).perform(),
    doubleClick: () => act().doubleClick().perform(),
    keyDown: (key) => act().keyDown(keyOf(key)).perform(),
    keyUp: (key) => act().keyUp(keyOf(key)).perform(),
    penTap({ x, y }) {
      const pen = new Pointer('pen', 'pen');
      return act()
        .insert(pen, pen.move({ x, y, duration: 0 }), pen.press(), pen.release())
        .perform();
    },
    async popupAfter(open) {
      const own = await driver.getWindowHandle();
      await open();
      const popup = await driver.wait(
        async () => (await driver.getAllWindowHandles()).find((one) => one !== own),
        10_000,
      );
      return {
        async click({ x, y }) {
          await driver.switchTo().window(popup);
          await act().move({ x, y, duration: 0 }).press().release().perform();
          await driver.switchTo().window(own);
        },
      };
    },
    async switchTabAndBack(whileAway) {
      const own = await driver.getWindowHandle();
      await driver.switchTo().newWindow('tab');
      await whileAway();
      await driver.close();
      await driver.switchTo().window(own);
    },
  };
}

module.exports = { launchWebKit };
