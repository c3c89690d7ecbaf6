import { cleanup, render } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import fs from 'node:fs';
import path from 'node:path';
import React from 'react';
import { REASON_TEXTS } from '../../src/watch/trace';
import { codeBlocks, load, PAGES, readPage } from '../support/docs';
import { headingId } from '../support/headingId';
import { ROOT } from '../support/versions';
import './setupEnzyme';

afterEach(cleanup);

// recipes.test.jsx tests what a block exports by name.
for (const block of codeBlocks(/^[jt]sx?$/)) {
  describe(block.name, () => {
    // A block that is a test defines itself here.
    const { default: Example, ...others } = load(block);

    if (Example) {
      test('reacts to a click outside', async () => {
        const onClose = jest.fn();
        const { container } = render(<Example onClose={onClose} />);
        const button = container.querySelector('button');
        if (button) await userEvent.click(button);
        const whileOpen = document.body.innerHTML;
        await userEvent.click(document.body);
        expect(onClose.mock.calls.length + Number(document.body.innerHTML !== whileOpen)).toBe(1);
      });
    } else if (!Object.keys(others).length && !/^test\(/m.test(block.code)) {
      throw new Error(`Nothing tests ${block.name}, as it has no export and no test of its own`);
    }
  });
}

test("troubleshooting quotes the trace's reasons word for word", () => {
  const quoted = [...readPage('docs/troubleshooting.md').matchAll(/^\| "(.*?)" +\|/gm)].map(
    ([, text]) => text,
  );
  expect(quoted).not.toEqual([]);
  expect(quoted.filter((text) => !Object.values(REASON_TEXTS).includes(text))).toEqual([]);
});

test.each([...PAGES, 'CHANGELOG.md'])('the links of %s lead somewhere', (page) => {
  const anchorsOf = (file) => [...readPage(file).matchAll(/^#+ (.*)/gm)].map(([, title]) => headingId(title));
  const broken = [...readPage(page).matchAll(/\]\(([^)#]*)#?([^)]*)\)/g)].filter(([, target, anchor]) => {
    // Another site's page is not fetched, as the tests need no network.
    if (URL.canParse(target)) return false;
    const file = target ? path.join(path.dirname(page), target) : page;
    return !fs.existsSync(path.join(ROOT, file)) || (anchor && !anchorsOf(file).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});
