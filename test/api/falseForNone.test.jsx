import React from 'react';
import { ClickOutside, onClickOutside, useOnBlur, useOutsideClick, withOnBlur } from 'react-onoutside';
import { APIS } from '../support/apis';
import { byId, mount, press } from '../support/dom';
import { makeSubject } from '../support/subjects';

const onOutside = jest.fn();
afterEach(() => onOutside.mockClear());

function callsForInsideAndOutside() {
  press(byId('subject'));
  press(document.body);
  return onOutside.mock.calls.map(([event]) => event.target);
}

function mountBlurring() {
  const wrapper = React.createRef();
  mount(
    React.createElement(
      withOnBlur()(() => <p id="subject" />),
      { ref: wrapper },
    ),
  );
  return wrapper.current;
}

describe.each(['development', 'production'])('in %s', (mode) => {
  beforeEach(() => jest.replaceProperty(process.env, 'NODE_ENV', mode));

  test.each([
    ...APIS.map((api) => [api, 'checkInOutside']),
    ['onClickOutside', 'setClickOutsideRef'],
    ['onClickOutside', 'handleClickOutside'],
  ])('%s takes false for %s', (api, option) => {
    mount(React.createElement(makeSubject(api, { [option]: false }), { onOutside }));
    expect(callsForInsideAndOutside()).toEqual([document.body]);
  });

  test.each([false, 0, ''])('both HOCs take %j for no options at all', (options) => {
    const Plain = () => <p />;
    expect(onClickOutside(Plain, options).defaultProps).toEqual(onClickOutside(Plain).defaultProps);
    expect(withOnBlur(options)(Plain).WrappedComponent).toBe(Plain);
  });

  test("a getInstance() that gives false leaves the wrapper's handler prop", () => {
    class NotReady extends React.Component {
      getInstance = () => false;
      render = () => <p id="subject" />;
    }
    mount(React.createElement(onClickOutside(NotReady), { handleClickOutside: onOutside }));
    expect(callsForInsideAndOutside()).toEqual([document.body]);
  });

  test('setBlurListener takes false for getRootNode', () => {
    expect(mountBlurring().setBlurListener({ onBlur: onOutside, getRootNode: false })).toBe(true);
    expect(callsForInsideAndOutside()).toEqual([document.body]);
  });

  test('a handler that is false switches a hook or ClickOutside off, and gives way to a method', () => {
    const Hooks = () => (
      <p ref={useOutsideClick({ handler: false })}>
        <b ref={useOnBlur({ onBlur: false })} />
      </p>
    );
    const Legacy = makeSubject('onClickOutside');
    mount(
      <ClickOutside onClick={false}>
        <Hooks />
        <Legacy handleClickOutside={false} onOutside={onOutside} />
      </ClickOutside>,
    );
    expect(callsForInsideAndOutside()).toEqual([document.body]);
  });

  test.each([
    [1, 1],
    [0, 2],
  ])('setBlurListener(fn, %i) calls for %i of two presses', (once, calls) => {
    expect(mountBlurring().setBlurListener(onOutside, once)).toBe(true);
    press(document.body);
    press(document.body);
    expect(onOutside).toHaveBeenCalledTimes(calls);
  });
});
