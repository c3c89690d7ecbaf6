const TYPES = 'pointerdown pointerup mousedown mouseup touchstart touchend click keydown keyup'.split(' ');

/** Runs `action`, and lists the events that were cancelled meanwhile, or stopped on their way down or up. */
export function effectsDuring(action) {
  const [begun, cameDown, cameUp] = [new Set(), new Set(), new Set()];
  const listeners = [
    [window, 'error', (event) => event.preventDefault()],
    ...TYPES.flatMap((type) => [
      [window, type, (event) => begun.add(event), true],
      [document.documentElement, type, (event) => cameDown.add(event), true],
      [window, type, (event) => cameUp.add(event)],
    ]),
  ];
  for (const [target, ...listener] of listeners) target.addEventListener(...listener);
  action();
  for (const [target, ...listener] of listeners) target.removeEventListener(...listener);
  return [...begun].flatMap((event) => [
    ...(event.defaultPrevented ? [`${event.type} cancelled`] : []),
    ...(cameUp.has(event) ? [] : [`${event.type} stopped on its way ${cameDown.has(event) ? 'up' : 'down'}`]),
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
