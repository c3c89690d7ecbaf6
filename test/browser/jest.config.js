const { project, REPORTERS } = require('../support/jestProject');

const inEngine = (engine) => project(engine, 'browser', { globals: { engine } });

// The engines differ in their events, which don't depend on React, so Chromium alone covers the older versions.
// Each is a project of its own, so that the workers can share them out. matrix.js says what each one runs.
const onOlderReact = (version) =>
  project(`chromium-${version}`, 'browser', {
    testMatch: ['<rootDir>/test/browser/{gestures,hiddenChild}.test.js'],
    globals: { engine: 'chromium', version },
  });

module.exports = {
  projects: [
    ...['chromium', 'firefox', 'webkit'].map(inEngine),
    ...['react-16', 'react-17', 'react-18'].map(onOlderReact),
  ],
  reporters: REPORTERS,
  testSequencer: require.resolve('./sequencer'),
  // A worker spends much of its time waiting for frames.
  maxWorkers: 3,
  testTimeout: 120_000,
};
