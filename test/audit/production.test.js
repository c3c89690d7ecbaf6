import { execFileSync } from 'node:child_process';
import { CAUSES } from '../../src/audit/causes';
import { ROOT } from '../support/versions';

/** By its command, as esbuild's API doesn't load in jsdom. */
function bundle(mode) {
  const flags = ['--bundle', '--minify', '--format=esm', '--packages=external'];
  return execFileSync(
    require.resolve('esbuild/bin/esbuild'),
    [...flags, `--define:process.env.NODE_ENV="${mode}"`],
    {
      cwd: ROOT,
      input: "export { onClickOutside } from './src/index'",
      encoding: 'utf8',
    },
  );
}

test("a production bundle has none of the audit's words or code", () => {
  const words = [
    ...Object.values(CAUSES).map(({ because }) => because),
    ...['REACT_ONOUTSIDE_AUDIT', 'audit', 'noteNamedNode', 'isSinonProxy', 'hasPassedDocument', 'cancelled'],
  ];
  const wordsIn = (code) => words.filter((word) => code.includes(word));
  expect(wordsIn(bundle('development'))).toEqual(words);
  expect(wordsIn(bundle('production'))).toEqual([]);
});
