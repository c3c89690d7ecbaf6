const COUNTS = [1, 100, 1000];
/** Ours comes first in each list, and the ratios are of it to the others. */
const HOCS = ['onClickOutside', 'original', 'floor'];
const HOOKS = ['useOutsideClick', 'reactAria', 'radix', 'floatingUiClicks'];

const WORK = {
  mousedown: 'scripted mousedown (µs)',
  press: 'scripted press, five events (µs)',
  realPress: 'real press (µs)',
  render: 'rendering again (µs)',
  mount: 'mount plus unmount (µs)',
  heap: 'JS heap for each instance (bytes)',
  keystroke: 'keystroke (µs)',
  insideClick: 'scripted click inside (µs)',
};

/** For each kind of work, the numbers of instances. */
const HOC_WORK = {
  mousedown: COUNTS,
  press: COUNTS,
  realPress: COUNTS,
  render: [1000],
  mount: COUNTS,
  heap: [1000],
};
const HOOK_WORK = { press: [1, 100], render: [1, 100], mount: [1, 100] };
const KEY_WORK = { keystroke: [100] };
const INSIDE_WORK = { insideClick: [1] };

const measuresOf = (heading, work, entrants) =>
  Object.entries(work).map(([key, counts]) => ({ key, title: `${heading}: ${WORK[key]}`, entrants, counts }));

const BESIDE_OTHERS = [
  ...measuresOf('HOCs', HOC_WORK, HOCS),
  ...measuresOf('Hooks', HOOK_WORK, HOOKS),
  ...measuresOf('Hooks', KEY_WORK, ['useOnBlur', 'radix', 'floatingUi']),
  ...measuresOf('withOnBlur', INSIDE_WORK, ['withOnBlur', 'reactOnBlur']),
  ...measuresOf('useOnBlur', INSIDE_WORK, ['useOnBlur', 'radix', 'floatingUi']),
];

const BESIDE_RELEASE = Object.entries({
  onClickOutside: HOC_WORK,
  useOutsideClick: HOOK_WORK,
  withOnBlur: INSIDE_WORK,
  useOnBlur: { ...HOOK_WORK, ...KEY_WORK, ...INSIDE_WORK },
}).flatMap(([api, work]) => measuresOf(`Release, ${api}`, work, [api]));

const GROWTH = [
  { key: 'lockedPage', title: 'Growth: a press on a locked page, by elements (ms)', sizes: [2000, 20000] },
  { key: 'focusMove', title: 'Growth: a handler moves focus, by useOnBlur hooks (ms)', sizes: [500, 5000] },
  { key: 'realKeys', title: 'Growth: a real key press, by nested useOnBlur hooks (ms)', sizes: [30, 300] },
  { key: 'escape', title: 'Growth: Escape, by refs in one hook (ms)', sizes: [200, 2000] },
  ...['withOnBlur', 'useOnBlur'].flatMap((api) =>
    ['click', 'keydown', 'mousedown'].map((type) => ({
      key: 'stopped',
      args: [api, type],
      title: `Growth: a stopped ${type} inside ${api}, by events in one task (ms)`,
      // Small, as a release that is quadratic here takes seconds for 1,000.
      sizes: [20, 200],
    })),
  ),
];

module.exports = { BESIDE_OTHERS, BESIDE_RELEASE, GROWTH };
