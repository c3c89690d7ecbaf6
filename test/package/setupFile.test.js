import { addOldLibrary, installCallers } from './entries';

let app;
beforeAll(() => {
  app = installCallers({
    jest: '30',
    'jest-environment-jsdom': '30',
    '@babel/plugin-transform-modules-commonjs': '7',
    vitest: '4',
  });
  addOldLibrary(app, 'native-library', { type: 'module' });
});

test.each([
  ['Jest', ['jest', '--json']],
  ['Vitest', ['vitest', 'run', '--reporter=json']],
])('under %s on React 19, an import in the setup file gives every caller findDOMNode', (_, command) => {
  const { stdout } = app.run('npx', ...command);
  expect(JSON.parse(stdout)).toMatchObject({ success: true, numPendingTests: 0 });
});

test('Vitest leaves an ES library to Node unless it is inlined, and Node refuses its named import', () => {
  expect(() => app.run('env', 'NOT_INLINED=1', 'npx', 'vitest', 'run')).toThrow(
    "Named export 'findDOMNode' not found",
  );
});
