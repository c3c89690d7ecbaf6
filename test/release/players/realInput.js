// Each gesture as a list of DevTools commands. The page's microtasks and timers with no delay run between them.

const KEY_CODES = { Tab: 9, Enter: 13, Shift: 16, Escape: 27, Space: 32, a: 65 };
const TEXTS = { Enter: '\r', Space: ' ', a: 'a' };
const SHIFT = 8;

const mouse = (type, point, fields) => [
  'Input.dispatchMouseEvent',
  { type, ...point, button: 'left', clickCount: 1, ...fields },
];
const click = (point, fields) => [
  mouse('mousePressed', point, fields),
  mouse('mouseReleased', point, fields),
];

const touch = (type, ...points) => [
  'Input.dispatchTouchEvent',
  { type, touchPoints: points.map((point, id) => ({ ...point, id })) },
];

function keystroke(name, modifiers) {
  if (name === 'Shift+Tab') {
    const [down, up] = keystroke('Shift');
    return [down, ...keystroke('Tab', SHIFT), up];
  }
  const fields = { key: name === 'Space' ? ' ' : name, windowsVirtualKeyCode: KEY_CODES[name], modifiers };
  return [
    [
      'Input.dispatchKeyEvent',
      { ...fields, type: TEXTS[name] ? 'keyDown' : 'rawKeyDown', text: TEXTS[name] },
    ],
    ['Input.dispatchKeyEvent', { ...fields, type: 'keyUp' }],
  ];
}

const GESTURES = {
  click: (on) => click(on),
  scrollbarClick: (on) => click(on),
  doubleClick: (on) => [...click(on), ...click(on, { clickCount: 2 })],
  rightClick: (on) => click(on, { button: 'right' }),
  penTap: (on) => click(on, { pointerType: 'pen' }),
  drag: (on, to) => [
    mouse('mousePressed', on),
    mouse('mouseMoved', to, { buttons: 1 }),
    mouse('mouseReleased', to),
  ],
  tap: (on) => [touch('touchStart', on), touch('touchEnd')],
  cancelledTouch: (on) => [touch('touchStart', on), touch('touchCancel')],
  twoFingerTap: (on, to) => [touch('touchStart', on), touch('touchStart', on, to), touch('touchEnd')],
};

const isReal = ({ gesture, scripted }) => !scripted && (gesture === 'key' || gesture in GESTURES);

const commandsFor = ({ gesture, key }, points) =>
  gesture === 'key' ? keystroke(key) : GESTURES[gesture](...points);

module.exports = { commandsFor, isReal };
