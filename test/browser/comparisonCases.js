// The cases on which libraries are compared, in groups. Most are rows of the gesture table.
import { APIS } from '../support/apis';
import { GESTURE_CASES } from './gestureCases';

export function caseNamed(name) {
  const found = GESTURE_CASES.find((one) => one.name === name);
  if (!found) throw new Error(`No gesture case is named "${name}"`);
  return found;
}

/** Our own rules, on which a library may differ by choice. */
const MATTERS_OF_CHOICE = [
  // React Aria ignores these buttons on purpose.
  'a right click outside',
  'a middle click outside',
  // A library that fires on `pointerdown` takes each finger by itself.
  'a finger inside, then one outside',
].map(caseNamed);

/** These end with a click in a portal, so they would count that one failure again. */
const REPEATS = ['open', 'closed'].map((mode) => caseNamed(`in a shadow root (${mode}): a click inside`));

/** Needs no option, and has the same answer whether a library fires as a click starts or as it ends. */
const SHARED = GESTURE_CASES.filter(
  (one) =>
    !one.scene.options &&
    APIS.every((api) => one.apis.includes(api)) &&
    ![...MATTERS_OF_CHOICE, ...REPEATS].includes(one),
);

/** A shared case belongs to the first group that its name matches. */
const SHARED_GROUPS = {
  'Pages that other code locks': /(locked|inert) page|falls through to a modal/,
  'Shadow roots': /^in a shadow root/,
  'Portalled into an iframe': /^in an iframe/,
  'The event that opens it': /that opens it/,
  'Elements that are removed': /removes/,
  'Its own portal': /portal/,
  'Ordinary clicks and taps': /./,
};
const groupOf = ({ name }) => Object.keys(SHARED_GROUPS).find((title) => SHARED_GROUPS[title].test(name));
const sharedGroup = (title) => ({
  title,
  job: 'clicks',
  cases: SHARED.filter((one) => groupOf(one) === title),
});

/** widgets.test.js has the same steps for our APIs, in every engine. */
export const RADIX_SELECT = {
  name: 'a click inside, while a Radix Select in it is open',
  scene: { extra: 'Radix Select' },
  calls: 0,
  thenListens: true,
  async act(user) {
    await user.click('select');
    await user.waitFor(() => document.activeElement.id === 'apple');
    await user.waitFor(() => document.body.style.pointerEvents === 'none');
    await user.click('inside');
    await user.waitFor(() => document.body.style.pointerEvents !== 'none');
  },
};

/** Without our `capture` option, as no other library gets one here. */
export const STOPPED_CLICK = { ...caseNamed('a click on an element that stops propagation'), scene: {} };

const group = (title, job, names) => ({ title, job, cases: names.map(caseNamed) });

/** `job` says what a library is set up to detect. */
export const GROUPS = [
  ...Object.keys(SHARED_GROUPS).reverse().map(sharedGroup),
  { title: 'An open Radix Select inside', job: 'clicks', cases: [RADIX_SELECT] },
  { title: 'A click whose propagation is stopped', job: 'clicks', cases: [STOPPED_CLICK] },
  group('Disabled buttons outside', 'clicks', [
    'a click on a disabled outside button',
    'a tap on a disabled outside button',
  ]),
  group('Waiting for the whole click', 'wholeClicks', [
    'a press that is still down',
    'a touch that scrolls',
    'a tap on a backdrop that the handler removes',
    'a pen tap on a backdrop that the handler removes',
  ]),
  group('Focus', 'focus', [
    'Tab out',
    'Shift+Tab out',
    'Tab within',
    'focus moved outside by script',
    'focus moved outside by a click handler inside',
    'removing the focused child',
  ]),
  group('Escape', 'escape', [
    'Escape inside',
    'Escape outside',
    'Escape, after a click on plain text',
    'Escape that cancels a composition',
  ]),
];
