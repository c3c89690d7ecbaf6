import userEvent from '@testing-library/user-event';
import React from 'react';
import enhanceWithClickOutside from 'react-click-outside';
import RealOutsideClickHandler from 'react-outside-click-handler';
import { codeBlocks, load } from '../support/docs';
import { addElement, byId, mount } from '../support/dom';

const recipes = Object.assign({}, ...codeBlocks(/jsx/, ['docs/migration.md']).map(load));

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

test.each([
  ['react-click-outside', enhanceWithClickOutside],
  ['its recipe', recipes.enhanceWithClickOutside],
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

test.each([
  ['react-outside-click-handler', RealOutsideClickHandler],
  ['its recipe', recipes.OutsideClickHandler],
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
      expect(byId('menu').parentNode.outerHTML).toBe('<div style="display: flex;"><ul id="menu"></ul></div>');
      return user.click(document.body);
    },
  ];
  expect(await callsOf(makeElement, actions)).toEqual([0, 1, 1, 0, 0, 0, 0]);
});
