const { project } = require('./support/jestProject');
const { VERSIONS, aliasesFor, clientFor } = require('./support/versions');

function inJsdom(displayName, folder, version) {
  const { react, 'react-dom': dom } = aliasesFor(version);
  return project(displayName, folder, {
    testEnvironment: 'jsdom',
    testEnvironmentOptions: { customExportConditions: ['node'] },
    globals: { version },
    setupFilesAfterEnv: ['<rootDir>/test/support/setup.js'],
    moduleNameMapper: {
      '^react$': react,
      '^react-dom$': dom,
      '^react-dom-client$': clientFor(version),
      '^react-onoutside$': '<rootDir>/src/index.ts',
      '^react-onoutside/onblur$': '<rootDir>/src/onblur.ts',
    },
  });
}

const foldersFor = (version) => (/^react-(?!15)/.test(version) ? '{behaviour,hooks}' : 'behaviour');

module.exports = {
  projects: [
    inJsdom('api', 'api', 'react-18'),
    inJsdom('gestures', 'gestures', 'react-18'),
    ...VERSIONS.map((version) => inJsdom(version, foldersFor(version), version)),
  ],
  // Jest's default leaves one core idle, which is half of a small machine.
  maxWorkers: '100%',
  testTimeout: 120_000,
};
