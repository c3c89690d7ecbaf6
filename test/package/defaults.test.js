import { createApp, FROM_TARBALL, reactOf } from './app';

test("under Vitest, an app's defaults reach react-datepicker 6.9, and are harmless on a server", () => {
  const dependencies = {
    ...reactOf('18'),
    'react-onclickoutside': FROM_TARBALL,
    'react-datepicker': '6.9.0',
    vitest: '4',
    jsdom: '26',
    '@testing-library/dom': '10',
    '@testing-library/react': '16',
  };
  const overrides = { 'react-onclickoutside': '$react-onclickoutside' };
  const app = createApp('apps/defaults', { dependencies, overrides });
  app.install();
  app.run('npx', 'vitest', 'run', '--reporter=default', '--reporter=json', '--outputFile=report');
  expect(JSON.parse(app.read('report'))).toMatchObject({ numPassedTests: 6, numTotalTests: 6 });
});
