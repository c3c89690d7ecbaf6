// `npm run compare` scores other libraries, and this one, on the gesture cases that need no option.
import { APIS, BLUR_APIS } from '../support/apis';
import { GESTURE_CASES } from './gestureCases';
import { useBrowser } from './session';
import { mountOnStage, stageFiles } from './stageFiles';

const isFor = (wanted) => (one) => wanted.every((api) => one.apis.includes(api));
const isEscape = (one) => isFor(BLUR_APIS)(one) && one.name.includes('Escape');
/** Only react-onblur and its replacements take a key on an outside element for a blur. */
const isKeyRule = ({ name }) => name.startsWith('a key on the outside');

/**
 * The set on which all are compared: the cases whose answer is the same for all five APIs. So it doesn't matter whether
 * a library acts as a press goes down or comes up, or whether it hears focus and Escape as well.
 */
const isShared = isFor(APIS);

/** Which cases apply besides: those for the kind of thing that a library sets out to do, and when. */
const LIBRARIES = {
  onClickOutside: isFor(['onClickOutside']),
  useOutsideClick: isFor(['useOutsideClick']),
  useOnBlur: isFor(['useOnBlur']),
  'react-onclickoutside': isFor(['onClickOutside']),
  'React Aria': isFor(['useOutsideClick']),
  Radix: (one) => isFor(BLUR_APIS)(one) && !isKeyRule(one),
  'Floating UI': isEscape,
};

const scoreOf = (cases, failed) =>
  `${cases.filter((one) => !failed.includes(one)).length} of ${cases.length}`;

const browser = useBrowser(() => stageFiles('./pages/peers.jsx', ['react-18', 'react-19']));
const takeCalls = () => browser.user.run(() => window.stage.calls.splice(0));

/** Whether it dismisses when it should, and only then. A second call for one gesture is not held against it. */
async function passes(version, library, { scene, act, calls, thenListens }) {
  await mountOnStage(browser, version, library, scene);
  await act(browser.user);
  await browser.user.settle();
  const heard = await takeCalls();
  if (heard.includes('a click beneath') || !!heard.length !== !!(calls.length ?? calls)) return false;
  if (!thenListens) return true;
  await browser.user.click('outside');
  return (await takeCalls()).length > 0;
}

test.each(Object.keys(LIBRARIES))(
  '%s',
  async (library) => {
    const cases = GESTURE_CASES.filter(
      (one) => !one.scene.options && (isShared(one) || LIBRARIES[library](one)),
    );
    const failed = [];
    for (const one of cases) if (!(await passes('react-18', library, one))) failed.push(one);
    const onReact19 = await passes('react-19', library, cases[0]).catch(() => false);

    const scores = [
      `shared cases: ${scoreOf(cases.filter(isShared), failed)}`,
      `all that apply: ${scoreOf(cases, failed)}`,
      `React 19: ${onReact19}`,
    ];
    const failures = failed.map((one) => `  failed${isShared(one) ? ' (shared)' : ''}: ${one.name}\n`);
    process.stdout.write(`${library}: ${scores.join('; ')}\n${failures.join('')}`);
    // A library that misses the plainest case is set up wrongly here.
    expect(failed.map(({ name }) => name)).not.toContain('a click outside');
  },
  600_000,
);
