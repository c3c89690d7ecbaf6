import { createApp, MIGRATION, reactOf } from './app';

test("the guide's exemption leaves react-datepicker 0.27 its mixin, and still reaches react-datetime", () => {
  const dependencies = { ...reactOf('15'), 'react-datepicker': '0.27.0', 'react-datetime': '2.16.3' };
  const app = createApp(null, { dependencies }, MIGRATION.alias, MIGRATION.exemption);
  app.install();
  const script = `['react-datepicker', 'react-datetime'].map((library) => {
    require(library);
    return require('module').createRequire(require.resolve(library))('react-onclickoutside/package.json').name;
  }).join()`;
  expect(app.run('node', '-p', script).stdout).toBe('react-onclickoutside,react-onoutside');
});
