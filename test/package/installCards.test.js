import fs from 'node:fs';
import path from 'node:path';
import { useExamplesPage } from '../browser/examplesPage';
import { createApp, FROM_TARBALL, reactOf, withTarball } from './app';
import { FAR_AWAY, usePages } from './pages';

// Each install card on the examples page is followed in a fresh app, with the text that its Copy buttons give.

const pages = usePages();
const { user, open, copyAll } = useExamplesPage(pages);

const ESBUILD = require.resolve('esbuild/bin/esbuild');
const ORIGINAL = { 'react-onclickoutside': '^6.13.2' };
const OLD_CLASS = `import React from 'react';
import onClickOutside from 'react-onclickoutside';

export default onClickOutside(class extends React.Component {
  handleClickOutside = () => window.heard.push('closed');
  render = () => <p id="inside">Menu</p>;
});`;

async function copyFrom(selector) {
  await open();
  return copyAll(selector);
}

function expectTarballAs(name, app) {
  expect(JSON.parse(app.read('package-lock.json')).packages[`node_modules/${name}`].resolved).toBe(
    FROM_TARBALL,
  );
}

const MOUNT = {
  root: `import { createRoot } from 'react-dom/client';
    createRoot(document.getElementById('app')).render(<Root />);`,
  legacy: `import { render } from 'react-dom';
    render(<Root />, document.getElementById('app'));`,
};

/** Builds the app for production with this component as its root, and opens it. JSX needs React in scope here. */
async function show(app, component, { firstImport = '', mount = MOUNT.root } = {}) {
  app.write('Root.jsx', component);
  app.write(
    'main.jsx',
    `${firstImport}
    import React from 'react';
    import Root from './Root.jsx';
    Object.assign(window, { heard: [], reactVersion: React.version });
    ${mount}`,
  );
  app.run(ESBUILD, 'main.jsx', '--bundle', '--minify', '--outdir=built', '--log-level=error');
  const styles = fs.existsSync(path.join(app.folder, 'built/main.css')) ? app.read('built/main.css') : '';
  await pages.openWith([app.read('built/main.js')]);
  await user.run((css) => document.querySelector('style').append(css), styles);
  await user.waitFor(() => !!document.querySelector('#app *'));
}

async function expectToCloseOnlyOutside() {
  expect([await pages.heardFor('#inside'), await pages.heardFor(FAR_AWAY)]).toEqual([[], ['closed']]);
}

test.each([
  ['16.8.0', 'legacy'],
  ['19', 'root'],
])(
  '"Use the hooks" gives a popup that closes by its button or outside, on React %s',
  async (react, mount) => {
    const card = await copyFrom('#hooks');
    const app = createApp(null, { dependencies: reactOf(react) });
    app.runInShell(card.Terminal);
    expectTarballAs('react-onoutside', app);
    await show(app, card['Popup.jsx'], { mount: MOUNT[mount] });
    const isOpen = [];
    for (const place of ['button', 'p', 'button', 'button', { ...FAR_AWAY, y: 15 }]) {
      await user.click(place);
      isOpen.push(await user.sees('p'));
    }
    expect([isOpen, await pages.problems()]).toEqual([[true, true, false, true, false], []]);
  },
);

test('"Swap the package" keeps an old class working, and each recipe runs after it', async () => {
  const card = await copyFrom('#swap');
  await user.click('Import from');
  const recipes = Object.entries(await copyAll('#recipes')).filter(([name]) => name.endsWith('.jsx'));

  const app = createApp(null, { dependencies: { ...reactOf('18'), ...ORIGINAL } });
  app.install();
  app.write(
    'package.json',
    app.read('package.json').replace(/"react-onclickoutside": ?"[^"]*"/, withTarball(card['package.json'])),
  );
  app.install();
  expect(JSON.parse(app.read('node_modules/react-onclickoutside/package.json')).name).toBe('react-onoutside');
  expectTarballAs('react-onclickoutside', app);
  await show(app, OLD_CLASS);
  await expectToCloseOnlyOutside();

  expect(recipes).toHaveLength(6);
  for (const [name, source] of recipes) {
    await show(app, source);
    expect([name, await pages.problems()]).toEqual([name, []]);
  }
});

test.each([
  ['18', 'dependencies', []],
  ['18', 'devDependencies', []],
  ['19', 'dependencies', ['--legacy-peer-deps']],
])(
  '"Keep react-onclickoutside" works in an app with React %s in %s, and the comparison runs after it',
  async (react, field, flags) => {
    const card = await copyFrom('#keep');
    const comparison = await copyAll('#comparison');
    const app = createApp(null, { dependencies: ORIGINAL }, { [field]: reactOf(react) });
    app.install(...flags);
    app.runInShell(card.Terminal);
    app.runInShell('npm ci');
    expectTarballAs('react-onoutside', app);
    await show(app, OLD_CLASS, { firstImport: card['Your app’s first import'] });
    expect(await user.run(() => window.reactVersion)).toMatch(/^19\./);
    await expectToCloseOnlyOutside();

    app.write('SideBySide.css', comparison['SideBySide.css']);
    await show(app, comparison['SideBySide.jsx']);
    await user.waitFor(() => !!document.querySelector('.ours .note'));
    expect(await user.run(() => getComputedStyle(document.querySelector('.sides')).display)).toBe('grid');
    for (const side of ['.original', '.ours']) await user.click(`${side} .side-stage > div > .note`);
    expect(
      await user.run(() => [...document.querySelectorAll('b')].map((count) => count.textContent)),
    ).toEqual(['1', '0']);
  },
);
