import { createApp, FROM_TARBALL, reactOf } from './app';
import { matrix } from './matrix';

matrix(
  test,
  // Testing Library 13 calls an `act` that React 18.3 warns of.
  [['27', { ...reactOf('18.2'), '@testing-library/react': '13', '@testing-library/dom': '8' }]],
  [['29', { ...reactOf('18'), '@testing-library/react': '16', '@testing-library/dom': '10' }]],
)("under Jest %s with its own jsdom, users' ordinary tests pass for all five APIs", (jest, libraries) => {
  const app = createApp('apps/jest', {
    dependencies: {
      ...libraries,
      'react-onoutside': FROM_TARBALL,
      jest,
      'jest-environment-jsdom': jest,
      'user-event-13': 'npm:@testing-library/user-event@13',
      'user-event-14': 'npm:@testing-library/user-event@14',
      '@babel/preset-react': '7',
      '@babel/plugin-transform-modules-commonjs': '7',
    },
  });
  app.install();
  const { stderr } = app.run('npx', 'jest', '--env', 'jsdom', '--verbose=false');
  expect(stderr).toMatch(/^Tests: +(\d+) passed, \1 total$/m);
});
