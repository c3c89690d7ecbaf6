// Chromium on React 19 runs everything. This says what the other projects leave to `FULL_MATRIX=1`.

const { engine, version = 'react-19' } = globalThis;

const isFullMatrix = !['', '0'].includes(process.env.FULL_MATRIX ?? '');
const runsEverything = isFullMatrix || (engine === 'chromium' && version === 'react-19');
const FOR_FULL_MATRIX = 'left to FULL_MATRIX=1';

/** The APIs of a kind listen for the same presses: a class as one goes down, a hook as it is completed. */
const KINDS = [
  ['onClickOutside', 'withOnBlur'],
  ['useOnBlur', 'useOutsideClick', 'ClickOutside'],
];

/** Why this project leaves out one of a test's APIs, if it does. The first of each kind stands for the rest. */
export function reasonToLeaveApi(api, apis) {
  const kind = KINDS.find((members) => members.includes(api));
  // Another library is there for comparison, and no change of ours can break it.
  if (!kind) return !isFullMatrix && FOR_FULL_MATRIX;
  return !runsEverything && api !== kind.find((member) => apis.includes(member)) && FOR_FULL_MATRIX;
}

/** With these, React renders or runs a handler during the gesture. When it does so depends on its version. */
const SCENES_WITH_REACT = ['opensOn', 'startsOff', 'closes', 'restarts', 'isStrict', 'extra'];

/** The same for a row of the gesture table. Any real input may differ by engine, so each engine plays every row. */
export function reasonToLeaveRow({ apis, scene, onEveryReact }, api) {
  const dependsOnReact = onEveryReact || SCENES_WITH_REACT.some((key) => scene[key]);
  if (!isFullMatrix && version !== 'react-19' && !dependsOnReact) return FOR_FULL_MATRIX;
  return reasonToLeaveApi(api, apis);
}
