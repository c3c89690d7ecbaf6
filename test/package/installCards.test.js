import { useExamplesPage } from '../browser/examplesPage';
import { createApp, reactOf } from './app';
import { FAR_AWAY, usePages } from './pages';

// Each install card on the examples page is followed in a fresh app, with the text that its Copy buttons give.

const pages = usePages();
const { user, open, copyAll } = useExamplesPage(pages);

const ORIGINAL = { 'react-onclickoutside': '^6.13.2' };
const OLD_CLASS = `import { Component } from 'react';
import onClickOutside from 'react-onclickoutside';

export default onClickOutside(class extends Component {
  handleClickOutside = () => window.heard.push('closed');
  render = () => <p id="inside">Menu</p>;
});`;

async function copyFrom(selector) {
  await open();
  return copyAll(selector);
}

const runInShell = (app, commands) =>
  app.run('env', 'npm_config_prefer_offline=true', 'npm_config_audit=false', 'sh', '-ec', commands);

/** Builds the app for production with this component as its root, and opens it. */
async function show(app, component, firstImport = '') {
  app.write('Root.jsx', component);
  app.write(
    'main.jsx',
    `${firstImport}
    import { version } from 'react';
    import { createRoot } from 'react-dom/client';
    import Root from './Root.jsx';
    Object.assign(window, { heard: [], reactVersion: version });
    createRoot(document.getElementById('app')).render(<Root />);`,
  );
  await pages.openWith([await app.bundle('main.jsx', { mode: 'production', jsx: 'automatic' })]);
  await user.waitFor(() => !!document.querySelector('#app *'));
}

async function expectToCloseOnlyOutside() {
  expect([await pages.heardFor('#inside'), await pages.heardFor(FAR_AWAY)]).toEqual([[], ['closed']]);
}

test('"Use the hooks" gives a popup that closes', async () => {
  const card = await copyFrom('#hooks');
  const app = createApp(null, { dependencies: reactOf('19') });
  runInShell(app, card.Terminal);
  app.write('Popup.jsx', card['Popup.jsx']);
  await show(
    app,
    `import { Popup } from './Popup.jsx';
    export default () => <Popup onClose={() => window.heard.push('closed')}><p id="inside">Hello</p></Popup>;`,
  );
  await expectToCloseOnlyOutside();
});

test('"Swap the package" keeps an old class working, and each recipe runs after it', async () => {
  const card = await copyFrom('#swap');
  await user.click('Import from');
  const recipes = Object.entries(await copyAll('#recipes')).filter(([name]) => name.endsWith('.jsx'));

  const app = createApp(null, { dependencies: { ...reactOf('18'), ...ORIGINAL } });
  app.install();
  app.write(
    'package.json',
    app.read('package.json').replace(/"react-onclickoutside": ?"[^"]*"/, card['package.json']),
  );
  app.install();
  expect(JSON.parse(app.read('node_modules/react-onclickoutside/package.json')).name).toBe('react-onoutside');
  await show(app, OLD_CLASS);
  await expectToCloseOnlyOutside();

  expect(recipes).toHaveLength(6);
  for (const [name, source] of recipes) {
    await show(app, source);
    expect([name, await pages.problems()]).toEqual([name, []]);
  }
});

test.each([
  ['18', []],
  ['19', ['--legacy-peer-deps']],
])(
  '"Keep react-onclickoutside" works in an app on React %s, and the comparison runs after it',
  async (react, flags) => {
    const card = await copyFrom('#keep');
    const comparison = await copyAll('#comparison');
    const app = createApp(null, { dependencies: { ...reactOf(react), ...ORIGINAL } });
    app.install(...flags);
    runInShell(app, card.Terminal);
    runInShell(app, 'npm ci');
    await show(app, OLD_CLASS, card['Your app’s first import']);
    expect(await user.run(() => window.reactVersion)).toMatch(/^19\./);
    await expectToCloseOnlyOutside();

    await show(app, comparison['SideBySide.jsx']);
    await user.waitFor(() => !!document.querySelector('.ours .note'));
    for (const side of ['.original', '.ours']) await user.click(`${side} .side-stage > div > .note`);
    expect(
      await user.run(() => [...document.querySelectorAll('b')].map((count) => count.textContent)),
    ).toEqual(['1', '0']);
  },
);
