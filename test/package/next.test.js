import fs from 'node:fs';
import path from 'node:path';
import { createApp, FROM_TARBALL, reactOf } from './app';
import { FAR_AWAY, usePages } from './pages';

const browser = usePages();

test("under Next's App Router, a server component gets the ignore class, and presses are heard", async () => {
  const dependencies = { ...reactOf('19'), next: '16', 'react-onoutside': FROM_TARBALL };
  const app = createApp('apps/next', { dependencies });
  app.install();
  app.run('env', 'NEXT_TELEMETRY_DISABLED=1', 'npx', 'next', 'build');
  for (const file of fs.readdirSync(path.join(app.folder, 'out'), { recursive: true })) {
    if (file.endsWith('.js')) browser.files[`/${file}`] = app.read(`out/${file}`);
  }
  browser.files['/'] = app.read('out/index.html');
  expect(browser.files['/']).toContain(
    '<button id="ignored" class="btn ignore-react-onclickoutside">false ignore-react-onclickoutside<',
  );

  const { user } = browser;
  await browser.open('/');
  await user.waitFor(() => window.isHydrated);
  for (const place of ['#ignored', '#menu', FAR_AWAY]) await user.click(place);
  expect(await user.run(() => document.querySelector('output').textContent)).toBe('HOC,hook');
});
