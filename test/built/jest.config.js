// Runs the tests of one React version against the built files, where test/jest.config.js runs them against src.
const { projects, ...settings } = require('../jest.config');

const onSource = projects.find(({ displayName }) => displayName === 'react-19');

function onBuild(folder, extension) {
  const built = (entry) => `<rootDir>/${folder}/${entry}${extension}`;
  return {
    ...onSource,
    displayName: folder,
    testMatch: [...onSource.testMatch, '<rootDir>/test/built/*.test.js?(x)'],
    // Jest needs the ES modules as CommonJS. Babel targets this Node, so it lowers nothing else.
    transformIgnorePatterns: ['/node_modules/', '<rootDir>/dist/cjs/'],
    moduleNameMapper: {
      ...onSource.moduleNameMapper,
      '^react-onoutside$': built('index'),
      '^react-onoutside/onblur$': built('onblur'),
      '^react-on(click)?outside/audit$': built('audit'),
      '^react-onoutside/find-dom-node$': built('find-dom-node'),
      '/src/find-dom-node$': built('find-dom-node'),
    },
  };
}

module.exports = {
  ...settings,
  projects: [onBuild('dist/esm', '.mjs'), onBuild('dist/cjs', '.js'), onBuild('dist/es5', '.js')],
};
