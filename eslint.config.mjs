import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** The stages of an event, lowest first. A folder imports only from those in the rows above its own. */
const STAGES = [
  ['dom', 'options'],
  ['react-tree'],
  ['gestures'],
  ['watch'],
  ['blur', 'audit'],
  ['hoc', 'hooks'],
];
const USERS_OF_BLUR = ['src/hoc/withOnBlur/**', 'src/hooks/useOnBlur.ts', 'src/hooks/types.ts'];

const banImports = (folders, message) => ({
  'no-restricted-imports': [
    'error',
    { patterns: [{ regex: `^(\\.\\./)+((index|onblur)$|(${folders.join('|')})/)`, message }] },
  ],
});

const importsOneWay = STAGES.flatMap((row, index) =>
  row.map((folder) => ({
    files: [`src/${folder}/**`],
    rules: banImports(STAGES.slice(index).flat(), 'A folder imports only from earlier stages.'),
  })),
);

export default [
  { ignores: ['dist', 'onblur', 'audit', 'find-dom-node', 'coverage'] },
  js.configs.recommended,
  ...typescript.configs.recommended.map((config) => ({ ...config, files: ['**/*.{ts,tsx,mts,cts}'] })),
  {
    files: ['**/*.{js,jsx,mjs,cjs}'],
    languageOptions: {
      // It reads the legacy decorator in the tests.
      parser: typescript.parser,
      globals: { ...globals.browser, ...globals.node },
    },
  },
  {
    files: ['src/**'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-non-null-assertion': 'error',
      complexity: ['error', 10],
      'no-nested-ternary': 'error',
    },
  },
  {
    files: STAGES.slice(0, -1).flatMap((row) => row.map((folder) => `src/${folder}/**`)),
    linterOptions: { noInlineConfig: true },
  },
  // One flat list of reasons, which reads better whole.
  { files: ['src/blur/focus.ts'], rules: { complexity: 'off' } },
  ...importsOneWay,
  {
    files: ['src/hoc/**', 'src/hooks/**'],
    ignores: USERS_OF_BLUR,
    rules: banImports(
      ['blur', 'withOnBlur', 'hoc', 'hooks'],
      'A press-only API imports neither blur/ nor another API.',
    ),
  },
  { files: ['test/**'], languageOptions: { globals: { ...globals.jest, takePrinted: 'readonly' } } },
  {
    files: ['src/**', 'examples/**'],
    plugins: { 'react-hooks': reactHooks },
    rules: { 'react-hooks/rules-of-hooks': 'error', 'react-hooks/exhaustive-deps': 'error' },
  },
];
