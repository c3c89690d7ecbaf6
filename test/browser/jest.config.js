const { project } = require('../support/jestProject');

module.exports = {
  projects: ['chromium', 'firefox', 'webkit'].map((engine) =>
    project(engine, 'browser', { globals: { engine } }),
  ),
  maxWorkers: 2,
  testTimeout: 120_000,
};
