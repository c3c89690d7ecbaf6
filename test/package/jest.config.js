const { project, REPORTERS } = require('../support/jestProject');

module.exports = {
  ...project('package', 'package', { globals: { engine: 'chromium' } }),
  globalSetup: '<rootDir>/test/package/pack.js',
  globalTeardown: '<rootDir>/test/package/cleanUp.js',
  reporters: REPORTERS,
  maxWorkers: 2,
  testTimeout: 900_000,
};
