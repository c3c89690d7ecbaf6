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

  /** Clicks there, and gives the names that the page's handlers put in `window.heard`, sorted. */
  async function heardFor(place) {
    await browser.user.click(place);
    return (await browser.user.run(() => window.heard.splice(0))).sort();
  }
  return Object.assign(browser, { files, openWith, heardFor });
}
