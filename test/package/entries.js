import fs from 'node:fs';
import path from 'node:path';
import { createApp, MIGRATION, reactOf } from './app';

/** All that each entry exports. Whatever is here must keep working for good. */
export const EXPORTS = {
  main: [
    'ClickOutside',
    'IGNORE_CLASS_NAME',
    'default',
    'isDomElementChild',
    'onClickOutside',
    'setOnClickOutsideDefaults',
    'useOnBlur',
    'useOutsideClick',
    'withOnBlur',
  ],
  onblur: ['default', 'isDomElementChild', 'withOnBlur'],
  audit: ['auditReport'],
  findDomNode: ['findDOMNode'],
};

/** Copies a library that calls `findDOMNode` in every way into an app's node_modules. */
export function addOldLibrary(app, name = 'old-library', manifest = {}) {
  const folder = path.join(app.folder, 'node_modules', name);
  fs.cpSync(path.join(__dirname, 'apps/bundlers/old-library'), folder, { recursive: true });
  app.write(`node_modules/${name}/package.json`, JSON.stringify({ name, version: '1.0.0', ...manifest }));
}

/** An app on React 19 with that library, these tools, and the package under its alias. */
export function installCallers(tools) {
  const dependencies = { ...reactOf('19'), ...tools };
  const app = createApp('apps/bundlers', { dependencies }, MIGRATION.alias, MIGRATION.npm);
  app.install('--legacy-peer-deps');
  addOldLibrary(app);
  return app;
}

/** What that app's `findInEveryWay` gives if each caller gets this answer. */
export function everyCaller(answer) {
  const imports = { byDefault: answer, named: answer, namespace: answer };
  return { app: imports, library: { ...imports, required: answer } };
}
