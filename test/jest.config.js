const { project, REPORTERS } = require('./support/jestProject');
const { OTHER_VERSION, VERSIONS, aliasesFor, clientFor } = require('./support/versions');

function inJsdom(displayName, folder, version, globals) {
  const { react, 'react-dom': dom } = aliasesFor(version);
  return project(displayName, folder, {
    testEnvironment: 'jsdom',
    testEnvironmentOptions: { customExportConditions: ['node'] },
    globals: { version, ...globals },
    setupFilesAfterEnv: ['<rootDir>/test/support/setup.js'],
    moduleNameMapper: {
      '^react$': react,
      '^react-dom$': dom,
      '^react-dom-client$': clientFor(version),
      '^react-onoutside$': '<rootDir>/src/index.ts',
      '^react-onoutside/onblur$': '<rootDir>/src/onblur.ts',
      '^react-on(click)?outside/audit$': '<rootDir>/src/audit.ts',
      '^react-onoutside/find-dom-node$': '<rootDir>/src/find-dom-node.ts',
    },
  });
}

function onVersion(version) {
  const hasHooks = !version.startsWith('preact') && !!require(aliasesFor(version).react).useState;
  return inJsdom(version, `{behaviour,audit/everyVersion${hasHooks ? ',hooks' : ''}}`, version);
}

const PROJECTS = [
  inJsdom('api', 'api', 'react-18'),
  inJsdom('gestures', 'gestures', 'react-18'),
  inJsdom('audit', 'audit', 'react-18'),
  // The audit must change nothing, so the same tests pass with it on.
  inJsdom('audited', 'behaviour', 'react-19', { REACT_ONOUTSIDE_AUDIT: true }),
  ...VERSIONS.map(onVersion),
];

module.exports = {
  projects: OTHER_VERSION ? [onVersion(OTHER_VERSION)] : PROJECTS,
  reporters: REPORTERS,
  // Jest's default leaves one core idle, which is half of a small machine.
  maxWorkers: '100%',
  testTimeout: 120_000,
};
