// For the builds that bundle the dependency, and run without a bundler.
import { readFileSync } from 'node:fs';
import commonjs from '@rollup/plugin-commonjs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import replace from '@rollup/plugin-replace';

/** The maps point at the shipped `src`. The dependency's source is not shipped, so it stays out of them. */
const unmappedDependencies = {
  name: 'unmapped-dependencies',
  transform: (code, id) => (id.includes('node_modules') ? { code, map: { mappings: '' } } : null),
};

export const bundleFor = (mode) => [
  replace({
    values: { 'process.env.NODE_ENV': JSON.stringify(mode) },
    preventAssignment: true,
    // Not after a backtick, where a comment names it.
    delimiters: ['(?<!`)\\b', '\\b'],
  }),
  nodeResolve(),
  commonjs(),
  unmappedDependencies,
];

/** The licences of the code that the self-contained files bundle ask for a notice. */
export function licenceBanner() {
  const { name, version } = JSON.parse(readFileSync('package.json', 'utf8'));
  return (
    `/*! ${name} ${version}, MIT. Includes hoist-non-react-statics (BSD-3-Clause, Copyright (c) 2015, Yahoo! Inc.)` +
    ' and react-is (MIT, Copyright (c) Facebook, Inc. and its affiliates). */'
  );
}
