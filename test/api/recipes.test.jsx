import { screen } from '@testing-library/dom';
import userEvent from '@testing-library/user-event';
import React from 'react';
import { createPortal } from 'react-dom';
import enhanceWithClickOutside from 'react-click-outside';
import { onClickOutside, setOnClickOutsideDefaults, useOnBlur, useOutsideClick } from 'react-onoutside';
import RealOutsideClickHandler from 'react-outside-click-handler';
import { codeBlocks, codeUnder, load } from '../support/docs';
import { addElement, byId, escape, fire, mount, State } from '../support/dom';

// The code that the manual exports by name. docs.test.jsx renders the default exports.

const EXPORTS = codeBlocks(/^[jt]sx?$/)
  .filter(({ code }) => /^export (?!default)/m.test(code))
  .flatMap((block) => Object.entries(load(block)))
  .filter(([name]) => name !== 'default');

const testedNames = [];

/** Gives one of those exports to `defineTests`. */
function describeRecipe(name, defineTests) {
  testedNames.push(name);
  describe(name, () => defineTests(new Map(EXPORTS).get(name)));
}

test('each named export in the manual has its own tests here', () => {
  expect(EXPORTS.map(([name]) => name).sort()).toEqual([...testedNames].sort());
});

const drag = (user, from, to) =>
  user.pointer([{ keys: '[MouseLeft>]', target: byId(from) }, { target: byId(to) }, '[/MouseLeft]']);

/** Renders the element, and gives how many calls each action made. */
async function callsOf(makeElement, actions) {
  const onClose = jest.fn();
  const root = mount(makeElement(onClose));
  const counts = [];
  for (const act of actions) {
    await act(userEvent.setup(), (props) => root.render(makeElement(onClose, props)));
    counts.push(onClose.mock.calls.splice(0).length);
  }
  root.render(null);
  return counts;
}

beforeEach(() => {
  const stopper = Object.assign(addElement(), { id: 'stops' });
  for (const type of ['mousedown', 'mouseup', 'click'])
    stopper.addEventListener(type, (event) => event.stopPropagation());
});

const CLICKS = [
  (user) => user.click(byId('menu')),
  (user) => user.click(document.body),
  (user) => user.click(byId('stops')),
  (user) => user.pointer({ keys: '[MouseLeft>]', target: document.body }),
];

describeRecipe('enhanceWithClickOutside', (recipe) => {
  test.each([
    ['react-click-outside', enhanceWithClickOutside],
    ['its recipe', recipe],
  ])('%s calls for a click outside, stopped or not', async (_, enhance) => {
    const Menu = enhance(
      class Menu extends React.Component {
        handleClickOutside = () => this.props.onClose();
        render = () => <ul id="menu" />;
      },
    );
    const actions = [...CLICKS, () => document.body.click()];
    expect(await callsOf((onClose) => <Menu onClose={onClose} />, actions)).toEqual([0, 1, 1, 0, 1]);
    expect(takePrinted().filter((line) => !line.includes('findDOMNode is deprecated'))).toEqual([]);
  });
});

describeRecipe('OutsideClickHandler', (recipe) => {
  test.each([
    ['react-outside-click-handler', RealOutsideClickHandler],
    ['its recipe', recipe],
  ])('%s calls for a whole press outside, unless it is disabled', async (_, Handler) => {
    const makeElement = (onClose, props) => (
      <Handler onOutsideClick={onClose} display="flex" {...props}>
        <ul id="menu" />
      </Handler>
    );
    const actions = [
      ...CLICKS,
      (user) => drag(user, 'stops', 'menu'),
      (user) => drag(user, 'menu', 'stops'),
      (user, render) => {
        render({ disabled: true });
        expect(byId('menu').parentNode.outerHTML).toBe(
          '<div style="display: flex;"><ul id="menu"></ul></div>',
        );
        return user.click(document.body);
      },
    ];
    expect(await callsOf(makeElement, actions)).toEqual([0, 1, 1, 0, 0, 0, 0]);
  });
});

const clickOn = (selector) => (user) => user.click(document.querySelector(selector));

/** A list with `useOutsideClick`, and whatever options it is given. */
const List = ({ onClose, ...options }) => (
  <ul id="menu" ref={useOutsideClick({ handler: onClose, ...options })} />
);

describeRecipe('useDismiss', (useDismiss) => {
  test('closes, and keeps the click from an outside checkbox', async () => {
    const Menu = ({ onClose }) => <ul id="menu" ref={useDismiss(onClose)} />;
    const checkbox = Object.assign(addElement(document.body, 'input'), {
      type: 'checkbox',
      onclick: jest.fn(),
    });
    const counts = await callsOf(
      (onClose) => <Menu onClose={onClose} />,
      [clickOn('#menu'), clickOn('input')],
    );
    expect(counts).toEqual([0, 1]);
    expect([checkbox.checked, checkbox.onclick.mock.calls]).toEqual([false, []]);
  });
});

describeRecipe('LegacyPanel', (LegacyPanel) => {
  test('closes on a click on its backdrop', async () => {
    const actions = [(user) => user.click(screen.getByText('Colours')), clickOn('.backdrop')];
    expect(await callsOf((onClose) => <LegacyPanel handleClickOutside={onClose} />, actions)).toEqual([0, 1]);
  });
});

describeRecipe('BoxDialog', (BoxDialog) => {
  test('counts only the box as inside', async () => {
    const actions = [clickOn('p'), clickOn('.backdrop')];
    expect(await callsOf((onClose) => <BoxDialog handleClickOutside={onClose} />, actions)).toEqual([0, 1]);
  });
});

describeRecipe('ignoreToasts', (ignoreToasts) => {
  test('counts a toast as inside, and takes a target that is no element', async () => {
    addElement().innerHTML = '<p class="toast"><b>Saved</b></p>';
    const actions = [clickOn('#menu'), clickOn('.toast b'), clickOn('body'), () => fire(document, 'click')];
    const counts = await callsOf(
      (onClose) => <List onClose={onClose} checkInOutside={ignoreToasts} />,
      actions,
    );
    expect(counts).toEqual([0, 0, 1, 1]);
  });
});

describeRecipe('checkInOutside', (checkInOutside) => {
  // jsdom has no view transitions. test/browser/widgetLimits.test.js runs this code during a real one.
  test.each([
    [true, [0, 1, 0]],
    [false, [0, 1, 1]],
  ])('ignores clicks on <html> only during a view transition (%s)', async (isTransitioning, expected) => {
    jest
      .spyOn(document.documentElement, 'matches')
      .mockImplementation((selector) => selector === ':active-view-transition' && isTransitioning);
    const actions = [clickOn('#menu'), clickOn('body'), () => fire(document.documentElement, 'click')];
    const counts = await callsOf(
      (onClose) => <List onClose={onClose} checkInOutside={checkInOutside} />,
      actions,
    );
    expect(counts).toEqual(expected);
  });
});

describeRecipe('forwardEscape', (forwardEscape) => {
  test('lets Escape in an inside iframe fire the handler', async () => {
    const Editor = ({ onClose }) => (
      <div ref={useOnBlur({ onBlur: onClose })}>
        <iframe id="editor" />
      </div>
    );
    const escapeInFrame = () => escape(byId('editor').contentDocument.body);
    const actions = [escapeInFrame, () => forwardEscape(byId('editor')), escapeInFrame];
    expect(await callsOf((onClose) => <Editor onClose={onClose} />, actions)).toEqual([0, 0, 1]);
  });
});

describe("the manual's calls of setOnClickOutsideDefaults", () => {
  afterEach(() => setOnClickOutsideDefaults());

  function run(page, heading) {
    const code = codeUnder(page, heading, 'javascript').replace('react-onclickoutside', 'react-onoutside');
    load({ name: 'defaults.js', code });
  }

  const option = React.createRef();
  const Panel = onClickOutside(() => (
    <div id="menu">
      {createPortal(<div id="backdrop" />, document.body)}
      <State initial={true} ref={option}>
        {(isShown) =>
          isShown &&
          createPortal(<p id="option" onMouseDown={() => option.current.set(false)} />, document.body)
        }
      </State>
    </div>
  ));
  const actions = ['#menu', '#backdrop', '#option', '#stops'].map(
    (selector) => () => fire(document.querySelector(selector), 'mousedown'),
  );
  const calls = () => callsOf((onClose) => <Panel handleClickOutside={onClose} />, actions);

  test('in the migration guide, makes a backdrop outside and ignores an option that removes itself', async () => {
    expect(await calls()).toEqual([0, 0, 0, 0]);
    run('docs/migration.md', 'Step 2: keep the old rule');
    expect(await calls()).toEqual([0, 1, 0, 0]);
  });

  test('for a date picker, fires for a control that stops mousedown', async () => {
    run('docs/api.md', 'setOnClickOutsideDefaults');
    expect(await calls()).toEqual([0, 0, 0, 1]);
  });
});
