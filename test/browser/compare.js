// `npm run compare` runs the same cases on this package and on other libraries. It prints each failure, and checks the
// comparison tables in README.md and docs/evidence.md against the results.
import fs from 'node:fs';
import path from 'node:path';
import { marked } from 'marked';
import { bundle } from '../support/pages';
import { ROOT } from '../support/versions';
import { caseNamed, GROUPS, RADIX_SELECT, STOPPED_CLICK } from './comparisonCases';
import { useBrowser } from './session';
import { mountOnStage, stageFiles } from './stageFiles';

/** For each job that a library offers, the name of its set-up: one of our APIs, or one from pages/peers.jsx. */
const LIBRARIES = {
  onClickOutside: { clicks: 'onClickOutside' },
  'Our hooks': {
    clicks: 'useOutsideClick',
    wholeClicks: 'useOutsideClick',
    focus: 'useOnBlur',
    escape: 'useOnBlur',
  },
  'react-onclickoutside': { clicks: 'react-onclickoutside' },
  'React Aria': { clicks: 'React Aria', wholeClicks: 'React Aria' },
  Radix: {
    clicks: 'Radix',
    wholeClicks: 'Radix for whole clicks',
    focus: 'Radix for focus',
    escape: 'Radix for Escape',
  },
  'Floating UI': {
    clicks: 'Floating UI',
    wholeClicks: 'Floating UI for whole clicks',
    escape: 'Floating UI',
  },
};

const browser = useBrowser(async () => {
  const restored = await stageFiles('./pages/peers.jsx', ['react-19'], {
    inject: [path.join(ROOT, 'dist/esm/find-dom-node.mjs')],
  });
  return {
    ...(await stageFiles('./pages/peers.jsx', ['react-18', 'react-19'])),
    '/find-dom-node.js': restored['/react-19.js'],
    '/find-dom-node': restored['/react-19'].replace('/react-19.js', '/find-dom-node.js'),
  };
});

const takeCalls = () => browser.user.run(() => window.stage.calls.splice(0));

/** Whether it dismisses when it should, and only then. A second call for one gesture is not held against it. */
async function passes(setUp, { scene, act, calls, thenListens }, page = 'react-18') {
  await mountOnStage(browser, page, setUp, scene);
  // Radix renders again after it mounts, and then adds its listener in a timer.
  await browser.user.settle();
  await act(browser.user);
  await browser.user.settle();
  const heard = await takeCalls();
  if (heard.includes('a click beneath') || !!heard.length !== !!(calls.length ?? calls)) return false;
  if (!thenListens) return true;
  await browser.user.click('outside');
  return (await takeCalls()).length > 0;
}

/** The rows of the first table under a heading, with its header, and without the marks of links and code. */
function tableIn(file, heading) {
  const tokens = marked.lexer(fs.readFileSync(path.join(ROOT, file), 'utf8'));
  const start = tokens.findIndex(({ type, text }) => type === 'heading' && text === heading);
  const { header, rows } = tokens.slice(start).find(({ type }) => type === 'table');
  const textOf = (cell) => cell.tokens.map(({ type, raw, text }) => (type === 'text' ? raw : text)).join('');
  return [header, ...rows].map((row) => row.map(textOf));
}

describe('docs/evidence.md', () => {
  const [header, ...rows] = tableIn('docs/evidence.md', 'Other libraries');

  test.each(Object.keys(LIBRARIES))(
    '%s',
    async (library) => {
      const scores = [];
      let report = `${library}\n`;
      for (const { title, job, cases } of GROUPS) {
        const setUp = LIBRARIES[library][job];
        const failed = [];
        for (const one of setUp ? cases : []) if (!(await passes(setUp, one))) failed.push(one);
        const score = setUp ? String(cases.length - failed.length) : '';
        scores.push([title, String(cases.length), score]);
        if (setUp) report += `  ${title}: ${score} of ${cases.length}\n`;
        for (const { name } of failed) report += `    failed: ${name}\n`;
      }
      process.stdout.write(report);
      expect(rows.map((row) => [row[0], row[1], row[header.indexOf(library)]])).toEqual(scores);
    },
    600_000,
  );
});

const CLICK_OUTSIDE = caseNamed('a click outside');
const yesOrNo = (isSo) => (isSo ? 'Yes' : 'No');
const byCase = (one) => async (setUp) => yesOrNo(await passes(setUp, one));

/** react-onclickoutside's set-up has its ignore class on the toggle and the portals, so say where it needs that. */
const byCaseWithIgnoreClass = (one) => async (setUp) => {
  if (!(await passes(setUp, one))) return 'No';
  if (setUp !== 'react-onclickoutside') return 'Yes';
  return (await passes(`${setUp} without its ignore class`, one)) ? 'Yes' : 'With its ignore class';
};

async function runsOnReact19(setUp) {
  // Without findDOMNode, react-onclickoutside throws as it mounts.
  if (await passes(setUp, CLICK_OUTSIDE, 'react-19').catch(() => false)) return 'Yes';
  return (await passes(setUp, CLICK_OUTSIDE, 'find-dom-node')) ? 'With our find-dom-node' : 'No';
}

/** With these, a library fires on `pointerdown`, while the element is still there. */
const EARLIER_OPTIONS = { 'react-onclickoutside': 'eventTypes', 'React Aria': 'onInteractOutsideStart' };

async function closesOnRemovalAtMouseDown(setUp) {
  const removal = caseNamed('a click on an outside element that removes itself');
  if (await passes(setUp, removal)) return 'Yes';
  const option = EARLIER_OPTIONS[setUp];
  return option && (await passes(`${setUp} with ${option}`, removal)) ? `With ${option}` : 'No';
}

async function closesFromIframe(setUp) {
  const inFrame = await passes(setUp, caseNamed('in an iframe: a click beside it'));
  const inParent = await passes(setUp, caseNamed('in an iframe: a click in the main document'));
  if (inFrame) return inParent ? 'Both' : 'The iframe';
  return inParent ? 'The parent page' : 'Neither';
}

const IMPORTS = {
  onClickOutside: "{ onClickOutside } from 'react-onoutside'",
  useOutsideClick: "{ useOutsideClick } from 'react-onoutside'",
  'react-onclickoutside': "{ default } from 'react-onclickoutside'",
  'React Aria': "{ useInteractOutside } from '@react-aria/interactions'",
  Radix: "{ DismissableLayer } from '@radix-ui/react-dismissable-layer'",
  'Floating UI': "{ useDismiss, useFloatingRootContext, useInteractions } from '@floating-ui/react'",
};

/** Searches what the import adds to a bundle for the names by which code reaches React's fibers and internals. */
async function avoidsPrivateFields(setUp) {
  const code = await bundle(undefined, 'react-18', {
    entryPoints: [],
    stdin: { contents: `export ${IMPORTS[setUp]};`, resolveDir: ROOT },
    format: 'esm',
    minify: true,
    plugins: [
      {
        name: 'without React',
        setup: (build) => build.onResolve({ filter: /^react(-dom)?(\/|$)/ }, () => ({ external: true })),
      },
    ],
  });
  return yesOrNo(!/__react|_reactInternal|_INTERNALS_|\b_owner\b/.test(code));
}

/** What gives the cells of each row in the README. */
const README_ROWS = {
  'Runs on React 19': runsOnReact19,
  'Ignores the mousedown that opened it': byCaseWithIgnoreClass(
    caseNamed('the click that opens it by onMouseDown'),
  ),
  'Stays open on a click in its own portal': byCaseWithIgnoreClass(caseNamed('a click in a portal')),
  'Stays open on an inside click while its Radix Select is open': byCase(RADIX_SELECT),
  'The same when other code locks the page': byCase(caseNamed('a click inside, on a locked page')),
  'Closes when an outside element removes itself on click': byCase(
    caseNamed('a click on an outside button that its onClick removes'),
  ),
  'The same on mousedown': closesOnRemovalAtMouseDown,
  'Closes when an outside element stops propagation': async (setUp) => {
    if (await passes(setUp, STOPPED_CLICK)) return 'Yes';
    return (await passes(setUp, caseNamed(STOPPED_CLICK.name))) ? 'With capture' : 'No';
  },
  'Portalled into an iframe, closes on a click in': closesFromIframe,
  "Avoids React's private fields": avoidsPrivateFields,
};

/** The first follows from the kind of each export, and `npm run size` prints the second. */
const STATED_ROWS = ['Is a', 'Size, gzipped'];

describe('README.md', () => {
  const [[, ...setUps], ...rows] = tableIn('README.md', 'How it compares');

  test('has a source for each row', () => {
    expect(rows.map(([title]) => title).sort()).toEqual([...Object.keys(README_ROWS), ...STATED_ROWS].sort());
  });

  test.each(Object.keys(README_ROWS))('%s', async (title) => {
    const cells = [];
    for (const setUp of setUps) cells.push(await README_ROWS[title](setUp));
    process.stdout.write(`${title} | ${cells.join(' | ')}\n`);
    expect(rows).toContainEqual([title, ...cells]);
  });
});
