const { ROOT, VERSIONS, aliasesFor, clientFor } = require('./support/versions');

const babel = {
  presets: [
    ['@babel/preset-env', { targets: { node: 'current' } }],
    '@babel/preset-react',
    '@babel/preset-typescript',
  ],
  plugins: [['@babel/plugin-proposal-decorators', { version: 'legacy' }]],
};

function project(displayName, folder, settings) {
  return {
    displayName,
    rootDir: ROOT,
    roots: ['<rootDir>/src', '<rootDir>/test'],
    testMatch: [`<rootDir>/test/${folder}/*.test.js?(x)`],
    transform: { '\\.(jsx?|mjs|tsx?)$': ['babel-jest', babel] },
    transformIgnorePatterns: [
      '/node_modules/(?!preact/)',
      '<rootDir>/test/browser/drivers/',
      '<rootDir>/dist/',
    ],
    ...settings,
  };
}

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

const SUITES = {
  unit: [
    inJsdom('api', 'api', 'react-18'),
    ...VERSIONS.map((version) => inJsdom(version, foldersFor(version), version)),
  ],
  browser: ['chromium', 'firefox', 'webkit'].map((engine) =>
    project(engine, 'browser', { globals: { engine } }),
  ),
  package: [project('package', 'package')],
};

const suite = process.env.SUITE ?? 'unit';

module.exports = {
  rootDir: ROOT,
  projects: SUITES[suite],
  testTimeout: suite === 'package' ? 600_000 : 60_000,
};
