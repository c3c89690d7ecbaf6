const { pageScript } = require('../builds');

// The one that Jest's tests run in.
const { JSDOM, VirtualConsole } = require(
  require.resolve('jsdom', { paths: [require.resolve('jest-environment-jsdom')] }),
);

/** Plays scripted events, in one window for each React and build. */
async function openJsdom(engines) {
  const windows = new Map();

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
      // jsdom has timers of its own, which would otherwise pile up.
      await new Promise(setImmediate);
      return JSON.parse(await stage.finish());
    },
    close: () => windows.forEach((window) => window.close()),
  };
}

module.exports = { openJsdom };
