import { useBrowser } from '../browser/session';
import { pageFor } from '../support/pages';

export const FAR_AWAY = { x: 900, y: 600 };

/** A browser whose `openWith` opens a new page that runs these scripts. `files` is all that it serves. */
export function usePages() {
  const files = {};
  const browser = useBrowser(() => files);
  let pages = 0;

  function openWith(scripts, html = '') {
    const page = `/page-${++pages}`;
    const names = scripts.map((_, index) => `${page}-${index}.js`);
    names.forEach((name, index) => (files[name] = scripts[index]));
    files[page] = pageFor(names, 'p { margin: 0; width: 300px }').replace('<div id="app">', `$&${html}`);
    return browser.open(page);
  }
  return Object.assign(browser, { files, openWith });
}
