import fs from 'node:fs';
import path from 'node:path';
import { createApp, FROM_TARBALL, reactOf } from './app';
import { addOldLibrary } from './entries';
import { FAR_AWAY, usePages } from './pages';

const browser = usePages();

describe("under Next's App Router", () => {
  beforeAll(async () => {
    const dependencies = { ...reactOf('19'), next: '16', 'react-onoutside': FROM_TARBALL };
    const app = createApp('apps/next', { dependencies });
    app.install();
    addOldLibrary(app);
    app.run('env', 'NEXT_TELEMETRY_DISABLED=1', 'npx', 'next', 'build');
    for (const file of fs.readdirSync(path.join(app.folder, 'out'), { recursive: true })) {
      if (file.endsWith('.js')) browser.files[`/${file}`] = app.read(`out/${file}`);
    }
    browser.files['/'] = app.read('out/index.html');
    await browser.open('/');
    await browser.user.waitFor(() => window.isHydrated);
  });

  test('a server component gets the ignore class, and presses are heard', async () => {
    expect(browser.files['/']).toContain(
      '<button id="ignored" class="btn ignore-react-onclickoutside">false ignore-react-onclickoutside<',
    );
    for (const place of ['#ignored', '#menu', FAR_AWAY]) await browser.user.click(place);
    expect(await browser.user.run(() => document.querySelector('output').textContent)).toBe('HOC,hook');
  });

  test('an import in instrumentation-client.js gives every caller findDOMNode', async () => {
    expect(await browser.user.run(() => window.found)).toEqual(Array(4).fill('measured'));
  });

  test('a client component gets one copy, whether it imports or requires the package', async () => {
    expect(await browser.user.run(() => window.isOneCopy)).toBe(true);
  });
});
