import fs from 'node:fs';
import path from 'node:path';
import { ROOT } from '../support/versions';
import { engine } from './session';

export const readRecipe = (file) => fs.readFileSync(path.join(ROOT, 'examples/recipes', file), 'utf8');

/** Runs in the page. A name that begins with a capital is the text that a person sees; any other is a selector. */
function findByText() {
  window.shown = (name) => {
    const isText = /^[A-Z]/.test(name);
    return [...document.querySelectorAll(isText ? 'button, label, output, h2, [popover]' : name)].find(
      (element) => element.checkVisibility() && (!isText || element.textContent.trim().startsWith(name)),
    );
  };
  window.pointOf = (name) => {
    const element = window.shown(name);
    if (!element) throw new Error(`The page doesn't show ${name}`);
    element.scrollIntoView({ block: 'nearest' });
    const { left, top, width, height } = element.getBoundingClientRect();
    return { x: Math.round(left + width / 2), y: Math.round(top + height / 2) };
  };
}

/** The user of a session, who can also find things by their text and say what the page shows. */
export function examplesUser({ user, driver }) {
  const finishTransitions = () => user.run(() => document.getAnimations().forEach((one) => one.finish()));
  const boxOf = (name) =>
    user.run((own) => {
      const { left, top, right, bottom } = window.shown(own).getBoundingClientRect();
      return { left, top, right, bottom };
    }, name);

  return {
    ...user,
    boxOf,
    finishTransitions,
    findByText: () => user.run(findByText),
    async visit(url, width = 1000, height = 700) {
      await this.resize(width, height);
      await driver.goto(url);
      await user.run(findByText);
      await user.waitFor(() => !!document.querySelector('#app button, #app input'));
    },
    /** WebKit's window keeps its size. */
    async resize(width, height) {
      await driver.page?.setViewport({ ...driver.page.viewport(), width, height });
    },
    async pressEach(...keys) {
      for (const key of keys) await user.press(key);
    },
    /** Those of the names that show. */
    shows: (...names) => user.run((all) => all.filter((name) => window.shown(name)), names),
    textOf: (name) => user.run((own) => window.shown(own).textContent, name),
    focused: () =>
      user.run(() => {
        const { activeElement, body } = document;
        return activeElement === body
          ? 'nothing'
          : (activeElement.labels?.[0] ?? activeElement).textContent.trim();
      }),
    /** Whether all of it is in the window, with nothing over it. */
    isInSight: (name) =>
      user.run((own) => {
        const element = window.shown(own);
        const { left, top, right, bottom } = element.getBoundingClientRect();
        const isOnTop = (x, y) => element.contains(document.elementFromPoint(x, y));
        return [left + 5, right - 5].every((x) => isOnTop(x, top + 5) && isOnTop(x, bottom - 5));
      }, name),
    /** Checks the page as it is now with axe-core, and keeps a picture in screenshots/. */
    async inspect(name, include = 'html') {
      if (await user.run(() => !window.axe))
        await user.run(
          (source) => void (0, eval)(source),
          fs.readFileSync(require.resolve('axe-core/axe.min.js'), 'utf8'),
        );
      const violations = await user.run(
        async (within) =>
          (await window.axe.run(within)).violations.map(
            ({ id, nodes }) => `${id}: ${nodes.map((node) => node.target)}`,
          ),
        include,
      );
      // WebKitWebDriver hangs on a screenshot of an open modal dialog, and one engine's pictures will do.
      if (engine === 'chromium') {
        fs.mkdirSync(path.join(ROOT, 'screenshots'), { recursive: true });
        await driver.page.screenshot({ path: path.join(ROOT, `screenshots/${name}.png`) });
      }
      expect(violations).toEqual([]);
    },
  };
}

/** A test that sets the window's size, or a listed skip where the driver can't. */
export function testSized(name, body) {
  if (engine === 'webkit') test.skip(`${name} (not run on webkit: its driver here sets no viewport)`, body);
  else test(name, body);
}
