import fs from 'node:fs';
import path from 'node:path';
import { codeUnder } from '../support/docs';
import { bundle, pageFor } from '../support/pages';
import { ROOT } from '../support/versions';
import { engine, testWith, unlessHere, useBrowser } from './session';

// The remedies in troubleshooting and known limits, as production builds. Each is also shown to go wrong without its remedy.

const APP = `
import { createRoot } from 'react-dom-client';
window.closeCount = 0;
createRoot(document.getElementById('app')).render(
  <>
    <Example onClose={() => window.closeCount++} />
    <input id="next" />
  </>,
);`;

const files = {};
const browser = useBrowser(() => files);

async function openWith(script, css) {
  // The browser caches what is served, so each page has a path of its own.
  const page = `/page-${Object.keys(files).length}`;
  files[page] = pageFor(`${page}.js`, css);
  files[`${page}.js`] = script;
  await browser.open(page);
}

/** Shows the example under a heading, followed by a field. `leftOut` is a part of its code to delete. */
async function show(heading, leftOut = '') {
  const code = codeUnder('docs/troubleshooting.md', heading, 'jsx');
  expect(code).toContain(leftOut);
  const contents = code.replace(leftOut, '').replace('export default', 'const Example =') + APP;
  const script = await bundle(null, 'react-19', {
    entryPoints: [],
    stdin: { contents, loader: 'jsx', resolveDir: ROOT },
    mode: 'production',
    minify: true,
  });
  await openWith(script);
  await browser.user.waitFor(() => !!document.getElementById('next'));
  return browser.user;
}

const hasFocus = (selector) => browser.user.run((css) => document.activeElement.matches(css), selector);
const isOpen = () => browser.user.sees('input[aria-label]');

/** A test that runs only in Chromium, for this reason. */
const inChromium = (reason) => unlessHere(engine !== 'chromium' && reason, test);

afterEach(async () => expect(await browser.problems()).toEqual([]));

describe('focusing the toggle from the handler', () => {
  const HEADING = 'The clicked field loses focus';

  test('takes focus from the field that was clicked', async () => {
    const user = await show(HEADING, "if (event.key === 'Escape')");
    await user.click('button');
    await user.click('#next');
    expect([await isOpen(), await hasFocus('button')]).toEqual([false, true]);
  });

  test('leaves focus in that field if it is done only for Escape', async () => {
    const user = await show(HEADING);
    await user.click('button');
    await user.click('#next');
    expect([await isOpen(), await hasFocus('#next')]).toEqual([false, true]);
    await user.click('button');
    expect(await hasFocus('input[aria-label]')).toBe(true);
    await user.press('Escape');
    expect([await isOpen(), await hasFocus('button')]).toEqual([false, true]);
  });
});

describe('Tab from a portal at the end of the page', () => {
  const HEADING = 'A portal stays open after Tab';
  const REMEDY = 'onKeyDown={closeOnTab}';

  inChromium('where Tab goes after the last stop depends on the browser')(
    'leaves it open until focus comes back to an outside element',
    async () => {
      const user = await show(HEADING, REMEDY);
      await user.click('button');
      await user.press('Tab');
      expect([await isOpen(), await hasFocus('body')]).toEqual([true, true]);
      await user.press('Tab');
      expect([await isOpen(), await hasFocus('button')]).toEqual([true, true]);
      await user.press('Tab');
      expect([await isOpen(), await hasFocus('#next')]).toEqual([false, true]);
    },
  );

  test('closes it, and goes on from the toggle, if the last control handles Tab', async () => {
    const user = await show(HEADING);
    await user.click('button');
    expect(await isOpen()).toBe(true);
    await user.press('Tab');
    expect([await isOpen(), await hasFocus('#next')]).toEqual([false, true]);
  });

  test('closes it if a tab stop comes after the portal', async () => {
    const user = await show(HEADING, REMEDY);
    await user.click('button');
    await user.run(() => document.body.insertAdjacentHTML('beforeend', '<a href="#app">Back to top</a>'));
    await user.press('Tab');
    expect([await isOpen(), await hasFocus('a')]).toEqual([false, true]);
  });
});

describe("Escape in a search field, with listenEsc: 'unhandled'", () => {
  const HEADING = 'Escape clears a search field and closes the panel';
  const textAndCloseCount = () =>
    browser.user.run(() => [document.querySelector('[type=search]').value, window.closeCount]);

  async function typeAndEscape(user) {
    await user.click('[type=search]');
    await user.type('ab');
    expect(await textAndCloseCount()).toEqual(['ab', 0]);
    await user.press('Escape');
  }

  inChromium('not every browser clears the field')('both clears the field and fires', async () => {
    await typeAndEscape(await show(HEADING, 'onKeyDown={clearOnEscape}'));
    expect(await textAndCloseCount()).toEqual(['', 1]);
  });

  test('first clears and then fires, if the field handles Escape', async () => {
    const user = await show(HEADING);
    await typeAndEscape(user);
    expect(await textAndCloseCount()).toEqual(['', 0]);
    await user.press('Escape');
    expect(await textAndCloseCount()).toEqual(['', 1]);
  });
});

describe.each(['react-15', 'preact-10', 'react-19'])('hiding the focused field on %s', (version) => {
  test.each([
    ['fires if focus moves before the render', false, ['focusin']],
    ["doesn't fire if focus moves in the callback of setState", true, []],
  ])('%s', async (_, waitsForRender, calls) => {
    await openWith(await bundle(require.resolve('./pages/wizardStep.jsx'), version, { mode: 'production' }));
    const { user } = browser;
    await user.run((waits) => window.show('step', waits), waitsForRender);
    await user.click('#field');
    await user.press('Enter');
    await user.waitFor(() => document.activeElement.id === 'next');
    await user.settle();
    expect(await user.run(() => window.calls)).toEqual(calls);
  });
});

inChromium('interactivity is new in Chromium')(
  'a click on a locked component is inside with the inert attribute, but not with CSS interactivity',
  async () => {
    const user = await show('Escape clears a search field and closes the panel');
    await user.run(() => void (document.getElementById('app').inert = true));
    await user.click('[type=search]');
    expect(await user.run(() => window.closeCount)).toBe(0);
    await user.run(() => {
      document.getElementById('app').inert = false;
      document.getElementById('app').style.interactivity = 'inert';
    });
    await user.click('[type=search]');
    expect(await user.run(() => window.closeCount)).toBe(1);
  },
);

describe('symptoms that the originals have too', () => {
  const OURS = {
    'react-onclickoutside': path.join(ROOT, 'dist/cjs/index.js'),
    'react-onblur': path.join(ROOT, 'dist/esm/onblur.mjs'),
  };
  const remedyUnder = (heading) => codeUnder('docs/troubleshooting.md', heading, 'javascript');
  const calls = () => browser.user.run(() => window.calls);

  /** Shows the `App` of this code on React 18, the last version on which the originals run. */
  async function showApp(code, alias, css = 'p { height: 20px }') {
    const contents = `
      import React from 'react';
      import onClickOutside from 'react-onclickoutside';
      import { note, offer } from './pages/scenes';
      ${code}
      offer({ app: () => <App /> });`;
    const stdin = { contents, loader: 'jsx', resolveDir: __dirname };
    await openWith(
      await bundle(null, 'react-18', { entryPoints: [], stdin, alias, mode: 'production' }),
      css,
    );
    await browser.user.run(() => window.show('app'));
    return browser.user;
  }

  describe('a wrapped list in a wrapped parent', () => {
    const SPREAD = 'return <WrappedList {...this.props} />;';
    const REMEDY = remedyUnder('A wrapped child of a wrapped parent never fires');
    const appWith = (render) => `
      const WrappedList = onClickOutside(class extends React.Component {
        handleClickOutside = () => note('list');
        render = () => <p />;
      });
      const App = onClickOutside(class extends React.Component {
        handleClickOutside = () => note('parent');
        render() { ${render} }
      });`;

    test.each([
      ['never fires with the original', SPREAD, {}, ['parent']],
      ['never fires with this package', SPREAD, OURS, ['parent']],
      ['fires without the injected props', REMEDY, OURS, ['list', 'parent']],
    ])('%s', async (_, render, alias, expected) => {
      const user = await showApp(appWith(render), alias);
      await user.click({ x: 500, y: 500 });
      expect(await calls()).toEqual(expected);
    });
  });

  describe('an editor that a click on another cell unmounts', () => {
    const REMEDY = remedyUnder('A click unmounts an editor before it can save');
    const PLAIN = 'const WrappedEditor = onClickOutside(Editor);';
    const EARLY = REMEDY.replace('capture: true', "eventTypes: 'pointerdown'");
    const hookWith = (options) => `
      import { useOutsideClick } from 'react-onoutside';
      const WrappedEditor = () => <input ref={useOutsideClick({ handler: () => note('saved'), ${options} })} />;`;
    const appWith = (wrapping) => `
      class Editor extends React.Component {
        handleClickOutside = () => note('saved');
        render = () => <input />;
      }
      ${wrapping}
      function App() {
        const [selected, select] = React.useState('first');
        return ['first', 'second'].map((id) => (
          <p key={id} id={id} onMouseDown={() => select(id)}>{id === selected && <WrappedEditor />}</p>
        ));
      }`;

    test.each([
      ["doesn't save with the original", PLAIN, {}, []],
      ["doesn't save with this package", PLAIN, OURS, []],
      ['saves with capture', REMEDY, OURS, ['saved']],
      ['saves on pointerdown', EARLY, OURS, ['saved']],
      ["doesn't save with a hook", hookWith(''), OURS, []],
      ['saves with a hook on mousedown', hookWith("eventTypes: 'mousedown'"), OURS, ['saved']],
    ])('%s', async (_, wrapping, alias, expected) => {
      const user = await showApp(appWith(wrapping), alias);
      await user.click('#second');
      expect([await user.sees('#second input'), await calls()]).toEqual([true, expected]);
    });
  });

  describe.each([
    ['onClickOutside', 'onClickOutside(Popup)'],
    ['withOnBlur', 'withOnBlur()(Popup)'],
  ])('a field that saves in onBlur, in a popup that %s closes', (_, wrapped) => {
    const CLOSE = 'this.props.onClose();';
    const REMEDY = remedyUnder("A field's onBlur doesn't run when its popup closes");
    const appWith = (handler) => `
      import withOnBlur from 'react-onblur';
      class Popup extends React.Component {
        componentDidMount() { this.props.setBlurListener?.(this.handleClickOutside); }
        handleClickOutside = () => { ${handler} };
        render = () => <p ref={(popup) => (this.popup = popup)}><input onBlur={() => note('saved')} /></p>;
      }
      const WrappedPopup = ${wrapped};
      function App() {
        const [isOpen, setIsOpen] = React.useState(true);
        return isOpen && <WrappedPopup onClose={() => setIsOpen(false)} />;
      }`;

    test.each([
      ["doesn't save with the original", CLOSE, {}, []],
      ["doesn't save with this package", CLOSE, OURS, []],
      ['saves if the handler blurs it first', REMEDY, OURS, ['saved']],
    ])('%s', async (_, handler, alias, expected) => {
      const user = await showApp(appWith(handler), alias);
      await user.click('input');
      await user.click({ x: 500, y: 500 });
      expect([await user.sees('input'), await calls()]).toEqual([false, expected]);
    });
  });

  describe("a tap on a date picker's backdrop", () => {
    const REMEDY = remedyUnder("A tap on a date picker's backdrop clicks what was beneath");
    const CSS = fs.readFileSync(require.resolve('react-datepicker-4/dist/react-datepicker.css'), 'utf8');
    const APP_WITH_PICKER = `
      import DatePicker from 'react-datepicker-4';
      const App = () => (
        <>
          <button onClick={() => note('clicked')}>Delete</button>
          <DatePicker withPortal onChange={() => note('picked')} />
        </>
      );`;

    for (const [name, remedy, alias, expected] of [
      ['also clicks what was beneath with the original', '', {}, ['clicked']],
      ['also clicks what was beneath with this package', '', OURS, ['clicked']],
      ['only closes it if the app cancels the touch', REMEDY, OURS, []],
    ]) {
      testWith('touch', name, async () => {
        const user = await showApp(remedy + APP_WITH_PICKER, alias, CSS);
        await user.tap('input');
        await user.waitFor(() => !!document.querySelector('.react-datepicker__portal'));
        await user.tap('#app > button');
        expect([await user.sees('.react-datepicker__portal'), await calls()]).toEqual([false, expected]);
        await user.tap('input');
        await user.tap('.react-datepicker__day--015');
        expect(await calls()).toEqual([...expected, 'picked']);
      });
    }
  });
});
