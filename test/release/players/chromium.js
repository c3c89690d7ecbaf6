const { launchChromium } = require('../../browser/drivers/puppeteer');
const { serve } = require('../../support/pages');
const { pageScript } = require('../builds');
const { commandsFor, isReal } = require('./realInput');

const HTML = '<!doctype html><meta name="viewport" content="width=device-width"><body></body>';

/** Plays real input, in one page that is loaded anew only for another React or build. */
async function openChromium(engines) {
  const browser = await launchChromium();
  const server = await serve({ '/': HTML });
  const session = await browser.page.createCDPSession();
  const scripts = {};
  let loaded;
  let touchTime = Date.now() / 1000;

  async function evaluate(expression) {
    const options = { expression, awaitPromise: true, returnByValue: true };
    const { result, exceptionDetails } = await session.send('Runtime.evaluate', options);
    if (exceptionDetails) throw new Error(`The page failed: ${result.description}`);
    return result.value;
  }
  const stage = (method, ...args) => evaluate(`stage.${method}(...${JSON.stringify(args)})`);

  async function load(program) {
    const name = `${program.react} ${program.build}`;
    if (name === loaded) return;
    await browser.goto(server.url);
    await evaluate((scripts[name] ??= await pageScript(engines, program)));
    // Chromium drops input until it has drawn a page, and learns of touch listeners with a frame.
    await evaluate('new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))');
    loaded = name;
  }

  async function send([method, fields]) {
    if (method !== 'Input.dispatchTouchEvent') return session.send(method, fields);
    // By their own times, no two taps are a double tap, however fast they are played.
    touchTime += fields.type === 'touchStart' ? 1 : 0.05;
    await session.send(method, { ...fields, timestamp: touchTime });
    // A tap's click comes after the answer to its `touchEnd`. A key, which the page hides, queues up behind it.
    if (fields.type === 'touchEnd')
      await session.send('Input.dispatchKeyEvent', { type: 'keyUp', key: 'F24' });
  }

  async function playReal(step, number) {
    const [first, ...rest] = commandsFor(step, await stage('begin', number));
    await send(first);
    for (const command of rest) {
      await stage('settle');
      await send(command);
    }
  }

  return {
    async play(program, side) {
      await load(program);
      await stage('start', JSON.stringify(program), side);
      for (const [number, step] of program.steps.entries())
        await (isReal(step) ? playReal(step, number) : stage('playScripted', number));
      return JSON.parse(await stage('finish'));
    },
    async close() {
      server.close();
      await browser.close();
    },
  };
}

module.exports = { openChromium };
