import { buildSync } from 'esbuild';
import path from 'node:path';
import { allBut, APIS, BLUR_APIS } from '../support/apis';
import { createApp, FROM_TARBALL, MIGRATION, reactOf } from './app';
import { FAR_AWAY, usePages } from './pages';

const browser = usePages();
const open = browser.openWith;

async function expectWorkingMenu(reactVersion) {
  const { user } = browser;
  await user.waitFor(() => !!document.getElementById('open'));
  expect(await user.run(() => document.getElementById('open').textContent)).toContain(
    `React ${reactVersion}.`,
  );
  await user.click('#open');
  await user.click('#menu');
  expect(await browser.user.sees('#menu')).toBe(true);
  await user.click(FAR_AWAY);
  expect([await browser.user.sees('#menu'), await browser.problems()]).toEqual([false, []]);
}

test('a class app moves from the original on React 18 to React 19 by the migration page alone, built by Vite', async () => {
  const dependencies = {
    ...reactOf('18'),
    'react-onclickoutside': '6.13.2',
    'react-datepicker': '6.9.0',
    vite: '8',
  };
  const app = createApp('apps/classes', { dependencies });
  async function expectWorkingApp(reactVersion) {
    app.install();
    app.run('npx', 'vite', 'build');
    await open([app.read('dist/main.js')]);
    await expectWorkingMenu(reactVersion);
    await browser.user.click('#date');
    await browser.user.click('.react-datepicker__year-read-view');
    expect(await browser.user.sees('.react-datepicker__year-dropdown')).toBe(true);
    await browser.user.click(FAR_AWAY);
    expect(await browser.user.sees('.react-datepicker')).toBe(false);
  }

  await expectWorkingApp(18);
  app.edit(MIGRATION.alias, MIGRATION.npm);
  await expectWorkingApp(18);
  app.edit({ dependencies: reactOf('19') }, MIGRATION.peers);
  await expectWorkingApp(19);
});

test('all five APIs render on the server and work after hydration', async () => {
  const app = createApp('apps/node', { dependencies: { ...reactOf('19'), 'react-onoutside': FROM_TARBALL } });
  app.install();
  const { stdout: html, stderr } = app.run('node', 'server.cjs');
  expect([html, stderr]).toEqual(['<div><p>one</p><p>two</p><p>three</p><p>four</p><p>five</p></div>', '']);

  const { outputFiles } = buildSync({
    entryPoints: [path.join(app.folder, 'client.cjs')],
    bundle: true,
    write: false,
  });
  await open([outputFiles[0].text], html);
  await browser.user.waitFor(() => window.isHydrated);
  await browser.user.click(FAR_AWAY);
  expect((await browser.user.run(() => window.heard)).sort()).toEqual([...APIS].sort());
  expect(await browser.problems()).toEqual([]);
});

describe('an old toolchain on React 16', () => {
  const REACT_SCRIPTS = ['react/umd/react.development.js', 'react-dom/umd/react-dom.development.js'];
  let app;
  beforeAll(() => {
    const tools = { webpack: '4', 'webpack-cli': '3', jest: '27' };
    const react19 = { 'react-19': 'npm:react@19', 'react-dom-19': 'npm:react-dom@19' };
    const dependencies = { ...reactOf('16.14'), ...react19, ...tools };
    app = createApp('apps/old', { dependencies }, MIGRATION.alias);
    app.install('--legacy-peer-deps');
  });

  test('webpack 4 builds the main and onblur entries with no loader and no warning', async () => {
    const { stdout } = app.run('npx', 'webpack', './main.js', '--mode', 'production');
    expect(stdout).not.toContain('WARNING');
    await open([app.read('dist/main.js')]);
    await expectWorkingMenu(16);
  });

  test('webpack 4 keeps the bare imports of find-dom-node and audit', async () => {
    expect(app.run('npx', 'webpack', '--config', 'bareImports.config.js').stdout).not.toContain('WARNING');
    await open([app.read('dist/main.js')]);
    expect(await browser.user.run(() => window.result)).toEqual(['19', 'BODY', true]);
  });

  test('Jest 27 loads every entry', () => {
    expect(app.run('npx', 'jest').stderr).toContain('1 passed');
  });

  test.each(['react-onclickoutside.js', 'react-onclickoutside.min.js'])(
    '%s works from a script tag',
    async (file) => {
      const libraries = [...REACT_SCRIPTS, `react-onclickoutside/dist/${file}`];
      const page = `{ const module = {}; ${app.read('menu.js')}; module.exports(React, ReactDOM, onClickOutside.default); }`;
      await open([...libraries.map((library) => app.read(`node_modules/${library}`)), page]);
      await expectWorkingMenu(16);
      expect(await browser.user.run(() => window.onClickOutside.IGNORE_CLASS_NAME)).toBe(
        'ignore-react-onclickoutside',
      );
    },
  );

  test('the browser module runs from an import map that names only react and react-dom', async () => {
    const asModule = (global) => `data:text/javascript,export default ${global}`;
    const imports = {
      react: asModule('React'),
      'react-dom': asModule('ReactDOM'),
      'react-onoutside': '/package.mjs',
    };
    browser.files['/package.mjs'] = app.read('node_modules/react-onclickoutside/dist/browser.mjs');
    const html = `<script type="importmap">${JSON.stringify({ imports })}</script>
      <script type="module">
        import onClickOutside from 'react-onoutside';
        const module = {};
        ${app.read('menu.js')}
        module.exports(React, ReactDOM, onClickOutside);
      </script>`;
    await open(
      REACT_SCRIPTS.map((script) => app.read(`node_modules/${script}`)),
      html,
    );
    await expectWorkingMenu(16);
  });

  test('a production bundle holds no trace, audit or option checks, and a press-only one no focus rules', async () => {
    async function bundleOf(names, mode) {
      app.write('entry.js', `import { ${names} } from 'react-onclickoutside'; console.log(${names});`);
      return app.bundle('entry.js', { mode, minify: true, external: ['react', 'react-dom'] });
    }
    const found = (texts, code) => texts.filter((text) => code.includes(text));
    const words = [
      'through a portal',
      'REACT_ONOUTSIDE_DEBUG',
      'REACT_ONOUTSIDE_AUDIT',
      'would have',
      'a boolean',
    ];

    expect(found(words, await bundleOf(APIS, 'development'))).toEqual(words);
    expect(found([...words, 'focusin'], await bundleOf(APIS, 'production'))).toEqual(['focusin']);
    expect(await bundleOf(allBut(...BLUR_APIS), 'production')).not.toContain('focusin');
  });

  test('in production, the audit entry is an empty report and find-dom-node holds none of the engine', async () => {
    const bundleOf = (entry) =>
      app.bundle(`react-onclickoutside/${entry}`, {
        mode: 'production',
        format: 'esm',
        minify: true,
        external: ['react-dom'],
      });
    expect(await bundleOf('audit')).toMatch(
      /^function \w+\(\)\{return\[\]\}export\{\w+ as auditReport\};\n$/,
    );
    const restoring = await bundleOf('find-dom-node');
    expect(restoring).toContain('findDOMNode');
    expect(restoring).not.toMatch(/addEventListener|REACT_ONOUTSIDE|console|"react-dom\/client"/);
  });

  test('the hook alone pulls in neither the dependency nor react-dom', () => {
    const stdin = {
      contents: "export { useOutsideClick } from 'react-onclickoutside'",
      resolveDir: app.folder,
    };
    const { metafile } = buildSync({ stdin, bundle: true, write: false, metafile: true, format: 'esm' });
    const inputs = Object.keys(Object.values(metafile.outputs)[0].inputs).join();
    expect(inputs).toContain('node_modules/react-onclickoutside/');
    expect(inputs).not.toMatch(/hoist-non-react-statics|react-dom/);
  });
});
