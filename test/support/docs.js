import fs from 'node:fs';
import path from 'node:path';
import { ROOT } from './versions';

export const PAGES = ['README.md', ...fs.readdirSync(path.join(ROOT, 'docs')).map((name) => `docs/${name}`)];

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
