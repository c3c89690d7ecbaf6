// Turns the manual, and the files that it links to, into something that a browser can show.
const fs = require('node:fs');
const path = require('node:path');
const { Marked } = require('marked');
const { headingId } = require('../test/support/headingId');
const { ROOT } = require('../test/support/versions');

const SERVED_PATHS = /^\/(README\.md$|CHANGELOG\.md$|LICENSE$|docs\/|examples\/)/;

const markdown = new Marked({
  renderer: { heading: (html, level, text) => `<h${level} id="${headingId(text)}">${html}</h${level}>\n` },
});

function pageOf(title, text) {
  const body = `<!doctype html>
<html lang="en">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title} · react-onoutside</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="/examples/page/manual.css">
<nav><a href="/">Examples</a> <a href="/#manual">Manual</a></nav>
<main>${markdown.parse(text)}</main>`;
  return { type: 'text/html', body };
}

/** `{ type, body }` for the path of a URL, or undefined if the manual has no such file. */
function manualFile(pathname) {
  const file = path.join(ROOT, pathname);
  if (!SERVED_PATHS.test(pathname) || !fs.existsSync(file)) return undefined;
  if (fs.statSync(file).isDirectory()) {
    const links = fs.readdirSync(file).map((name) => `- [${name}](${path.posix.join(pathname, name)})`);
    return pageOf(pathname, links.join('\n'));
  }
  if (file.endsWith('.md')) return pageOf(path.basename(file), fs.readFileSync(file, 'utf8'));
  const type = { '.png': 'image/png', '.css': 'text/css' }[path.extname(file)] ?? 'text/plain';
  return { type, body: fs.readFileSync(file) };
}

module.exports = { manualFile };
