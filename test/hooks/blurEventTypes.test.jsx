import React from 'react';
import { useOnBlur } from 'react-onoutside';
import { byId, escape, fire, mount, press } from '../support/dom';
import { makeSubject } from '../support/subjects';

function typesHeardBy(api, options) {
  const types = [];
  const Subject = makeSubject(api, options);
  const root = mount(
    <>
      <Subject onOutside={(event) => types.push(event.type)} />
      <input id="outside" />
    </>,
  );
  press(byId('subject'));
  press(document.body);
  fire(document.body, 'dblclick');
  escape();
  byId('outside').focus();
  root.unmount();
  return types;
}

test.each([['mousedown'], ['click'], [['pointerdown', 'dblclick']], [[]]])(
  'with eventTypes %j, useOnBlur fires for the same events as withOnBlur',
  (eventTypes) => {
    const types = typesHeardBy('useOnBlur', { eventTypes });
    expect(types).toEqual(typesHeardBy('withOnBlur', { eventTypes }));
    expect(types).toEqual(expect.arrayContaining([eventTypes, 'keydown'].flat()));
    expect(types).not.toContain('pointerup');
  },
);

test('listenClick: false turns eventTypes off', () => {
  const options = { listenClick: false, listenTab: false, eventTypes: 'mousedown' };
  expect(typesHeardBy('useOnBlur', options)).toEqual(['keydown']);
});

test('eventTypes is checked', () => {
  const Panel = ({ eventTypes }) => {
    try {
      return <p ref={useOnBlur({ eventTypes, onBlur() {} })} />;
    } catch (error) {
      return <p id="error">{String(error)}</p>;
    }
  };
  mount(<Panel eventTypes={1} />);
  expect(byId('error').textContent).toMatch(/^TypeError: .*useOnBlur: eventTypes must be/);
  mount(<Panel eventTypes="onMouseDown" />);
  expect(takePrinted()).toEqual([expect.stringContaining('mousedown')]);
});

test('a change of eventTypes takes effect', () => {
  const types = [];
  const Panel = (options) => <p ref={useOnBlur({ ...options, onBlur: (event) => types.push(event.type) })} />;
  const root = mount(null);
  for (const eventTypes of ['mousedown', 'click', null]) {
    root.render(<Panel eventTypes={eventTypes} />);
    press(document.body);
  }
  expect(types).toEqual(['mousedown', 'click', 'pointerup']);
});
