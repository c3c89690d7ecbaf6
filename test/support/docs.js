import { transformSync } from '@babel/core';
import fs from 'node:fs';
import path from 'node:path';
import { BABEL } from './jestProject';
import { ROOT } from './versions';

const DOCS = fs.readdirSync(path.join(ROOT, 'docs')).map((name) => `docs/${name}`);
export const PAGES = ['README.md', ...DOCS.filter((file) => file.endsWith('.md'))];

export const readPage = (page) => fs.readFileSync(path.join(ROOT, page), 'utf8');

/** The fenced code blocks of the manual whose language matches. */
export function codeBlocks(languages, pages = PAGES) {
  return pages.flatMap((page) =>
    [...readPage(page).matchAll(/^```(\w+)\n(.*?)^```$/gms)]
      .filter(([, language]) => languages.test(language))
      .map(([, language, code], index) => ({
        name: `${path.basename(page, '.md')}-${index + 1}.${language}`,
        code,
      })),
  );
}

/** Runs a code block as a module, and gives its exports. */
export function load({ name, code }) {
  const exports = {};
  new Function('require', 'exports', 'jest', transformSync(code, { ...BABEL, filename: name }).code)(
    require,
    exports,
    jest,
  );
  return exports;
}
