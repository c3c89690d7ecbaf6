import { babel } from '@rollup/plugin-babel';
import typescript from '@rollup/plugin-typescript';
import { HOCS } from './entries.mjs';

/** Radium and react-css-modules call a wrapper without `new`. Native classes refuse that, as do Babel's strict ones. */
const CALLABLE_CLASSES = ['@babel/plugin-transform-classes', { loose: true }];

const lower = (options) =>
  babel({
    extensions: ['.ts'],
    // One file of helpers for the whole build.
    babelHelpers: 'bundled',
    browserslistConfigFile: false,
    plugins: [CALLABLE_CLASSES],
    ...options,
  });

/** `checkTypes` is slow, and one build is enough for it. */
const stripTypes = ({ checkTypes = false } = {}) => typescript({ noEmitOnError: true, noCheck: !checkTypes });

export const toEs2017 = (options) => [
  stripTypes(options),
  lower({ include: HOCS.map((name) => `src/${name}.ts`) }),
];

/** Lowers syntax only. Not in loose mode, which would spread a Set or a NodeList as if it were an array. */
export const toEs5 = () => [
  stripTypes(),
  // The code needs native symbols anyway, so `typeof` can stay as it is.
  lower({ presets: [['@babel/preset-env', { exclude: ['transform-typeof-symbol'] }]] }),
];
