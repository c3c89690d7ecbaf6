const { pageScript } = require('../builds');

// The one that Jest's tests run in.
const { JSDOM, VirtualConsole } = require(
  require.resolve('jsdom', { paths: [require.resolve('jest-environment-jsdom')] }),
);

/** Plays scripted events, in one window for each React and build. */
async function openJsdom(engines) {
  const windows = new Map();

  // jsdom has no `unhandledrejection` event, so what the page throws in a promise comes to Node.
  const rejections = [];
  process.on('unhandledRejection', (error) => {
    // The page's errors have its own `Error` class.
    if (error instanceof Error) throw error;
    rejections.push(error);
  });

  async function stageFor(program) {
    const name = `${program.react} ${program.build}`;
    if (!windows.has(name)) {
      const options = {
        runScripts: 'outside-only',
        pretendToBeVisual: true,
        virtualConsole: new VirtualConsole(),
      };
      const { window } = new JSDOM('<!doctype html>', options);
      window.eval(await pageScript(engines, program));
      windows.set(name, window);
    }
    return windows.get(name).stage;
  }

  return {
    async play(program, side) {
      const stage = await stageFor(program);
      await stage.start(JSON.stringify(program), side);
      for (const number of program.steps.keys()) await stage.playScripted(number);
      const records = JSON.parse(await stage.finish());
      // Node reports rejections now. jsdom also has timers of its own, which would otherwise pile up.
      await new Promise(setImmediate);
      const step = program.steps.length;
      return [...records, ...rejections.splice(0).map(({ message }) => ({ step, kind: 'error', message }))];
    },
    close: () => windows.forEach((window) => window.close()),
  };
}

module.exports = { openJsdom };
