const { ROOT } = require('./versions');

const BABEL = {
  presets: [
    ['@babel/preset-env', { targets: { node: 'current' } }],
    '@babel/preset-react',
    '@babel/preset-typescript',
  ],
  plugins: [['@babel/plugin-proposal-decorators', { version: 'legacy' }]],
};

/** A jest project that runs the test files in test/<folder>. */
function project(displayName, folder, settings) {
  return {
    displayName,
    rootDir: ROOT,
    roots: ['<rootDir>/src', '<rootDir>/test'],
    testMatch: [`<rootDir>/test/${folder}/*.test.js?(x)`],
    transform: { '\\.(jsx?|mjs|tsx?)$': [require.resolve('./babelOnce'), BABEL] },
    transformIgnorePatterns: ['/node_modules/(?!preact/)', '<rootDir>/dist/'],
    ...settings,
  };
}

const REPORTERS = ['default', require.resolve('./skipReporter')];

module.exports = { BABEL, project, REPORTERS };
