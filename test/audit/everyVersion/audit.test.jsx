import React from 'react';
import { addElement, byId, fire, has, mount, testIf, until } from '../../support/dom';
import { calls, down, Menu, withPortal } from '../menu';
import { freshOnClickOutside, takeLines } from '../packages';

const StrictMode = React.StrictMode ?? 'div';

let onClickOutside;
beforeEach(() => (onClickOutside = freshOnClickOutside()));

test('plain use prints nothing, in StrictMode too', () => {
  const Wrapped = onClickOutside(Menu);
  const element = () => (
    <StrictMode>
      <Wrapped />
    </StrictMode>
  );
  mount(element()).render(element());
  down('#menu');
  down();
  expect([calls, takeLines()]).toEqual([['mousedown calls'], []]);
});

testIf(has.portals)('a press in a portal gives one line for fifty instances, followed by the event', () => {
  const Wrapped = onClickOutside(Menu);
  mount(
    <div>
      {Array.from({ length: 50 }, (_, key) => (
        <Wrapped key={key}>{withPortal}</Wrapped>
      ))}
    </div>,
  );
  const events = [...document.querySelectorAll('#far')].map((far) => down(far));
  expect(console.warn.mock.calls[0][1]).toBe(events[0]);
  expect(takeLines()).toEqual([
    "react-onoutside audit: OnClickOutside(Menu), mousedown: react-onclickoutside would have called; now it doesn't, " +
      "as the target is inside through a portal. To keep the old rule: boundary: 'legacy' in the config, onClickOutside's " +
      "second argument. For a dependency's component, call setOnClickOutsideDefaults({ boundary: 'legacy' }) " +
      'before the first render. Kind: check (your app may rely on the old behaviour). Where: at <div>',
  ]);
});

testIf(has.fragments).each([
  ['tree', [expect.stringMatching(/fragment.*boundary: 'legacy'/)]],
  ['node', []],
])("a press on a fragment's backdrop, with the boundary %s", (boundary, lines) => {
  const Wrapped = onClickOutside(Menu, { boundary });
  mount(
    <Wrapped>
      <p />
      <p id="backdrop" />
    </Wrapped>,
  );
  down('#backdrop');
  expect(takeLines()).toEqual(lines);
});

test('a change of disableOnClickOutside gives a line at the first event that it matters for', () => {
  const Wrapped = onClickOutside(Menu);
  mount(<Wrapped disableOnClickOutside />).render(<Wrapped disableOnClickOutside={false} />);
  down('#menu');
  expect(takeLines()).toEqual([]);
  down();
  expect(takeLines()).toEqual([
    expect.stringMatching(/would not have called; now it calls.*disableOnClickOutside prop/),
  ]);
});

test.each([[['touchend']], ['touchend']])('eventTypes %j in the config gives one line', (eventTypes) => {
  mount(React.createElement(onClickOutside(Menu, { eventTypes })));
  down();
  fire(document.body, 'touchend');
  expect(takeLines()).toEqual([
    expect.stringMatching(/mousedown: .* would have called.*eventTypes in the config/),
  ]);
});

test('it does nothing for an instance that mounted while it was off', () => {
  globalThis.REACT_ONOUTSIDE_AUDIT = false;
  const Wrapped = onClickOutside(Menu, { eventTypes: 'click' });
  mount(<Wrapped />);
  globalThis.REACT_ONOUTSIDE_AUDIT = true;
  down();
  expect(takeLines()).toEqual([]);
  mount(<Wrapped />);
  down();
  expect(takeLines()).toHaveLength(1);
});

test('a difference is reported at once though a later listener stops the event at once', () => {
  mount(React.createElement(onClickOutside(Menu, { eventTypes: 'click' })));
  document.addEventListener('mousedown', (event) => event.stopImmediatePropagation(), { once: true });
  down(addElement());
  expect(takeLines()).toHaveLength(1);
});

testIf(has.activity)('content that Activity hides gives a line', async () => {
  const Wrapped = onClickOutside(Menu);
  const element = (mode) => (
    <Wrapped>
      <React.Activity mode={mode}>
        <p id="menu" />
      </React.Activity>
    </Wrapped>
  );
  mount(element('visible')).render(element('hidden'));
  await until(() => byId('menu').style.display === 'none');
  down();
  expect(takeLines()).toEqual([expect.stringContaining('shows nothing')]);
});
