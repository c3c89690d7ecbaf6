import fs from 'node:fs';
import { bundle, pageFor } from '../support/pages';

/** What to serve for a page of the stage, at `/<version>` for each version of React. */
export async function stageFiles(entry, versions, bundleOptions) {
  const css = fs.readFileSync(require.resolve('./pages/stage.css'), 'utf8');
  const files = {
    '/blank':
      '<!doctype html><body style="margin: 0; height: 45px"><input style="position: fixed; top: 0; right: 0; width: 4px; height: 4px">',
  };
  for (const version of versions) {
    files[`/${version}.js`] = await bundle(require.resolve(entry), version, {
      loader: { '.css': 'text' },
      minify: true,
      ...bundleOptions,
    });
    files[`/${version}`] = pageFor(`/${version}.js`, css);
  }
  return files;
}

export async function mountOnStage(browser, version, api, scene) {
  await browser.open(`/${version}`);
  await browser.user.run((...args) => window.stage.mount(...args), api, scene);
  await browser.user.settle();
}
