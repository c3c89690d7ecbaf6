import React from 'react';
import ReactDOM from 'react-dom';
import { addElement, byId, fire, has, mount, testIf } from '../support/dom';
import { makeSubject } from '../support/subjects';

const onOutside = jest.fn();
afterEach(() => onOutside.mockClear());

const show = (config, props) =>
  mount(React.createElement(makeSubject('onClickOutside', config), { onOutside, ...props }));

function callsFor(target) {
  onOutside.mockClear();
  fire(target, 'mousedown');
  return onOutside.mock.calls.length;
}

/** An element whose `mousedown` removes it, or the given ancestor. */
function leaving(parent = addElement(), removed) {
  const element = addElement(parent);
  element.addEventListener('mousedown', () => (removed ?? element).remove());
  return element;
}

test.each([
  ['legacy', 0],
  ['node', 1],
  ['tree', 1],
])("with boundary '%s', an outside target that is removed gives %i calls", (boundary, calls) => {
  show({ boundary });
  const parent = addElement();
  expect([callsFor(leaving()), callsFor(leaving(parent, parent))]).toEqual([calls, calls]);
  expect([callsFor(byId('subject')), callsFor(document.body), callsFor(document)]).toEqual([0, 1, 1]);
});

testIf(has.portals)("with 'legacy', a portal and a fragment's later node are outside", () => {
  const children = [
    <p key="first" id="first" />,
    <p key="second" id="second" />,
    ReactDOM.createPortal(<p id="backdrop" />, addElement()),
  ];
  show({ boundary: 'legacy' }, { bare: true, children });
  expect(['first', 'second', 'backdrop'].map((id) => callsFor(byId(id)))).toEqual([0, 1, 1]);
});

test("with 'legacy', a removed target is ignored whatever checkInOutside says", () => {
  show({ boundary: 'legacy', checkInOutside: () => true });
  expect([callsFor(leaving()), callsFor(leaving(byId('subject'))), callsFor(byId('subject'))]).toEqual([
    0, 0, 1,
  ]);
});

test("with 'legacy', a target that is only moved still counts, as does one in a shadow root", () => {
  show({ boundary: 'legacy' });
  const [moving, elsewhere] = [addElement(), addElement()];
  moving.addEventListener('mousedown', () => elsewhere.append(moving));
  const inShadow = addElement(addElement().attachShadow({ mode: 'open' }));
  expect([callsFor(moving), callsFor(inShadow)]).toEqual([1, 1]);
});

test("with 'legacy' and capture, the handler fires before the target can remove itself", () => {
  show({ boundary: 'legacy', capture: true });
  expect(callsFor(leaving())).toBe(1);
});

test("with 'legacy', detectIframes still works", () => {
  show({ boundary: 'legacy', detectIframes: true });
  jest.spyOn(document, 'hasFocus').mockReturnValue(true);
  addElement(document.body, 'iframe').focus();
  window.dispatchEvent(new FocusEvent('blur'));
  expect(onOutside).toHaveBeenCalledTimes(1);
});
