const COUNTS = [1, 100, 1000];
/** Ours comes first in each list, and the ratios are of it to the others. */
const HOCS = ['onClickOutside', 'original', 'floor'];
const HOOKS = ['useOutsideClick', 'reactAria', 'radix', 'floatingUi'];

const WORK = {
  mousedown: 'scripted mousedown (µs)',
  press: 'scripted press, five events (µs)',
  realPress: 'real press (µs)',
  render: 'rendering again (µs)',
  mount: 'mount plus unmount (µs)',
  heap: 'JS heap for each instance (bytes)',
  keystroke: 'keystroke (µs)',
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
const HOOK_WORK = { press: [1, 100], render: [100], mount: [100] };
const KEY_WORK = { keystroke: [100] };

const measuresOf = (heading, work, entrants) =>
  Object.entries(work).map(([key, counts]) => ({ key, title: `${heading}: ${WORK[key]}`, entrants, counts }));

const BESIDE_OTHERS = [
  ...measuresOf('HOCs', HOC_WORK, HOCS),
  ...measuresOf('Hooks', HOOK_WORK, HOOKS),
  ...measuresOf('Hooks', KEY_WORK, ['useOnBlur', 'radix', 'floatingUi']),
];

const BESIDE_RELEASE = Object.entries({
  onClickOutside: HOC_WORK,
  useOutsideClick: HOOK_WORK,
  useOnBlur: { ...HOOK_WORK, ...KEY_WORK },
}).flatMap(([api, work]) => measuresOf(`Release, ${api}`, work, [api]));

const GROWTH = [
  { key: 'lockedPage', title: 'Growth: a press on a locked page, by elements (ms)', sizes: [2000, 20000] },
  { key: 'focusMove', title: 'Growth: a handler moves focus, by useOnBlur hooks (ms)', sizes: [500, 5000] },
  { key: 'escape', title: 'Growth: Escape, by refs in one hook (ms)', sizes: [200, 2000] },
];

module.exports = { BESIDE_OTHERS, BESIDE_RELEASE, GROWTH };
