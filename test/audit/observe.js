const TYPES = 'pointerdown pointerup mousedown mouseup touchstart touchend click keydown keyup'.split(' ');

/** Runs `action`, and lists the events that were cancelled meanwhile, or stopped before the window. */
export function effectsDuring(action) {
  const events = [];
  const atWindow = new Set();
  const listeners = [
    ['error', (event) => event.preventDefault()],
    ...TYPES.map((type) => [type, (event) => events.push(event), true]),
    ...TYPES.map((type) => [type, (event) => atWindow.add(event)]),
  ];
  for (const listener of listeners) window.addEventListener(...listener);
  action();
  for (const listener of listeners) window.removeEventListener(...listener);
  return events.flatMap((event) => [
    ...(event.defaultPrevented ? [`${event.type} cancelled`] : []),
    ...(atWindow.has(event) ? [] : [`${event.type} stopped`]),
  ]);
}

/** A person's mouse press and tap, as lines for `play`. */
export const realPress = (from, to = from, common = from) => [
  `pointerdown ${from} pointerType=mouse isPrimary=1`,
  `mousedown ${from} detail=1`,
  `pointerup ${to} pointerType=mouse isPrimary=1`,
  `mouseup ${to} detail=1`,
  `click ${common} detail=1`,
];

export const realTap = (target) => [
  `pointerdown ${target} pointerType=touch isPrimary=1`,
  `touchstart ${target}`,
  `pointerup ${target} pointerType=touch isPrimary=1`,
  `touchend ${target}`,
  `mousedown ${target} detail=1`,
  `mouseup ${target} detail=1`,
  `click ${target} detail=1`,
];
