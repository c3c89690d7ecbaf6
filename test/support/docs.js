import { transformSync } from '@babel/core';
import fs from 'node:fs';
import path from 'node:path';
import { BABEL } from './jestProject';
import { ROOT } from './versions';

const DOCS = fs.readdirSync(path.join(ROOT, 'docs')).map((name) => `docs/${name}`);
export const PAGES = ['README.md', ...DOCS.filter((file) => file.endsWith('.md'))];

export const readPage = (page) => fs.readFileSync(path.join(ROOT, page), 'utf8');

/** A page's fenced code blocks, each with the heading that it is under. */
function blocksOf(page) {
  const blocks = [];
  let heading;
  for (const [, title, language, code] of readPage(page).matchAll(/^#+ ([^\n]*)|^```(\w+)\n(.*?)^```$/gms)) {
    if (title) heading = title;
    else blocks.push({ heading, language, code });
  }
  return blocks;
}

/** The fenced code blocks of the manual whose language matches. */
export function codeBlocks(languages, pages = PAGES) {
  return pages.flatMap((page) =>
    blocksOf(page)
      .filter(({ language }) => languages.test(language))
      .map(({ language, code }, index) => ({
        name: `${path.basename(page, '.md')}-${index + 1}.${language}`,
        code,
      })),
  );
}

/** The code of the only block in this language under a heading. */
export function codeUnder(page, heading, language) {
  const found = blocksOf(page).filter((block) => block.heading === heading && block.language === language);
  if (found.length !== 1)
    throw new Error(`${page} has ${found.length} ${language} blocks under "${heading}"`);
  return found[0].code;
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
