import { FAR_AWAY } from './pages';

const waitToSee = (user, selector) => user.waitFor((css) => !!document.querySelector(css), selector);
const read = (user, selector, key) =>
  user.run((css, name) => document.querySelector(css)[name], selector, key);

/** A popup that stays for a press on it, and closes for one outside. */
const closesOutside = (popup) => async (user) => {
  await user.click(popup);
  expect(await user.sees(popup)).toBe(true);
  await user.click(FAR_AWAY);
  await user.waitFor((css) => !document.querySelector(css), popup);
};

/**
 * Drags in two moves, and waits for the dragged element to follow each. React 18 and later render a `mousemove`'s
 * update in a later task, and react-draggable loses a move if the next one comes before that.
 */
async function dragDown(user, selector, distance) {
  const { x, y } = await user.pointOf(selector);
  await user.down({ x, y });
  for (const offset of [5, distance]) {
    await user.moveTo({ x, y: y + offset });
    await waitToSee(user, `[style*="(0px, ${offset}px"]`);
  }
  await user.up();
}

/** For each library in apps/legacy: its version, its scene, what to click first, and a use that must then work. */
export const LIBRARIES = {
  'react-onclickoutside': {
    version: '6.13.2',
    scene: 'ClosingMenu',
    clicks: ['#open'],
    use: closesOutside('#popup'),
  },
  'react-onblur': {
    version: '2.0.1',
    scene: 'ClosingSearch',
    clicks: ['#open'],
    use: closesOutside('#popup'),
  },
  'react-datepicker': {
    version: '4.25.0',
    scene: 'Picker',
    // Only its dropdowns need `findDOMNode`.
    clicks: ['#open', '.react-datepicker__year-read-view'],
    async use(user) {
      expect(await user.sees('.react-datepicker__year-dropdown')).toBe(true);
      await user.click('.react-datepicker__day-name');
      expect(await user.sees('.react-datepicker__year-dropdown')).toBe(false);
      await closesOutside('.react-datepicker__day-name')(user);
    },
  },
  '@material-ui/core': {
    version: '4.12.4',
    scene: 'MaterialMenu',
    clicks: ['#open'],
    use: closesOutside('#popup'),
  },
  'react-tether': {
    version: '1.0.4',
    scene: 'Tethered',
    async use(user) {
      await waitToSee(user, '.tether-enabled #popup');
      const [target, popup] = await user.run(() =>
        ['target', 'popup'].map((id) => document.getElementById(id).getBoundingClientRect().toJSON()),
      );
      expect([popup.left, popup.top]).toEqual([target.left, target.bottom]);
    },
  },
  'react-transition-group': {
    version: '4.4.5',
    scene: 'Fading',
    use: (user) => waitToSee(user, 'p.fade-appear-done'),
  },
  'react-sortable-hoc': {
    version: '2.0.0',
    scene: 'Sortable',
    async use(user) {
      await dragDown(user, '#first', 30);
      expect(await read(user, '#app', 'textContent')).toBe('secondfirst');
    },
  },
  'react-draggable': {
    version: '4.4.6',
    scene: 'Dragged',
    clicks: ['#handle'],
    async use(user) {
      await dragDown(user, '#handle', 30);
      expect(await read(user, '#handle', 'outerHTML')).toContain('translate(0px, 30px)');
    },
  },
  'react-quill': {
    version: '2.0.0',
    scene: 'Editor',
    async use(user) {
      await user.click('.ql-editor');
      await user.type('hi');
      expect(await read(user, 'output', 'textContent')).toBe('<p>hi</p>');
    },
  },
  'react-input-mask': {
    version: '2.0.4',
    scene: 'Masked',
    async use(user) {
      await user.click('input');
      await user.type('1x234');
      expect(await read(user, 'input', 'value')).toBe('12/34');
    },
  },
};
