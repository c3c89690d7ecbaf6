import React from 'react';
import ReactDOM from 'react-dom';
import onClickOutside, { ClickOutside, useOnBlur, useOutsideClick, withOnBlur } from 'react-onoutside';
import { APIS } from '../support/apis';
import { fire, mount, press } from '../support/dom';
import { makeSubject } from '../support/subjects';

const Plain = () => <div />;
const typeError = (pattern) =>
  expect.objectContaining({ name: 'TypeError', message: expect.stringMatching(pattern) });

class Boundary extends React.Component {
  state = {};
  static getDerivedStateFromError = (error) => ({ error });
  render() {
    return this.state.error ? null : this.props.children;
  }
}

/** Mounts the element beside a sound instance, checks that this one still works, and gives the error. */
function errorOf(element) {
  const [boundary, onOutside, Sound] = [React.createRef(), jest.fn(), makeSubject('onClickOutside')];
  mount(
    <>
      <Boundary ref={boundary}>{element}</Boundary>
      <Sound onOutside={onOutside} />
    </>,
  );
  press(document.body);
  expect(onOutside).toHaveBeenCalledTimes(1);
  takePrinted();
  return boundary.current.state.error;
}

test.each([[undefined], [{ listenTab: false }]])(
  'onClickOutside(%j), meant for withOnBlur, points to that entry',
  (options) => {
    expect(() => onClickOutside(options)).toThrow(
      typeError('Component must be a React component.*react-onoutside/onblur'),
    );
  },
);

describe.each([
  ['onClickOutside', onClickOutside],
  ['withOnBlur', withOnBlur()],
])('%s', (api, wrap) => {
  test.each([[undefined], [null], ['div'], [{ default: Plain }], [<Plain key="element" />]])(
    '%p is no component',
    (value) => {
      expect(() => wrap(value)).toThrow(typeError(`^${api}: Component must be a React component`));
    },
  );
});

test.each([
  [5, 'config must be an object, but got number'],
  [[], 'config must be an object'],
  [{ handleClickOutside: 'close' }, 'handleClickOutside must be a function, but got string'],
  [{ setClickOutsideRef: {} }, 'setClickOutsideRef must be a function'],
  [{ checkInOutside: true }, 'checkInOutside must be a function'],
  [{ eventTypes: ['click', 1] }, 'eventTypes must be a string or an array of strings'],
  [{ outsideClickIgnoreClass: /a/ }, 'outsideClickIgnoreClass must be a string or an array of strings'],
  [{ boundary: 'dom' }, "boundary must be 'tree' or 'node'"],
  ...['excludeScrollbar', 'preventDefault', 'stopPropagation', 'capture', 'detectIframes'].map((name) => [
    { [name]: 'yes' },
    `${name} must be a boolean`,
  ]),
])('onClickOutside rejects the config %j', (config, message) => {
  expect(() => onClickOutside(Plain, config)).toThrow(typeError(`^onClickOutside: ${message}`));
});

test.each([
  [{ boundary: 'dom' }, 'string "dom"'],
  [{ capture: 0 }, 'number 0'],
  [{ capture: Symbol('on') }, 'symbol Symbol(on)'],
  [{ capture: Plain }, 'function Plain'],
  [{ eventTypes: ['click', 1, {}, null, 'a', 'b'] }, 'array ["click", 1, object, null, "a", …]'],
  [{ setClickOutsideRef: React.createRef() }, 'object {current}'],
  [{ checkInOutside: Object.create(null) }, 'object {}'],
])('the error for the config %p shows the value', (config, shown) => {
  expect(() => onClickOutside(Plain, config)).toThrow(`, but got ${shown}.`);
});

test.each([
  [Plain, 'options must be an object, but got function'],
  [{ listenEsc: 'top' }, "listenEsc must be a boolean or 'topmost'"],
  [{ eventTypes: 1 }, 'eventTypes must be a string'],
  ...['listenClick', 'ifClick', 'autoUnset', 'debug'].map((name) => [
    { [name]: 1 },
    `${name} must be a boolean`,
  ]),
])('withOnBlur rejects the options %j', (options, message) => {
  expect(() => withOnBlur(options)).toThrow(typeError(`^withOnBlur: ${message}`));
});

const handler = () => {};
const Hook = ({ use, options }) => <div ref={use(options)} />;
const Wrapped = onClickOutside(Plain);
const NoHandler = onClickOutside(Plain, { handleClickOutside: () => undefined });

test.each([
  ['onClickOutside: eventTypes must be', <Wrapped key="" eventTypes={5} />],
  ['onClickOutside: eventTypes must be', <Wrapped key="" eventTypes={5} disableOnClickOutside />],
  ['onClickOutside: outsideClickIgnoreClass must be', <Wrapped key="" outsideClickIgnoreClass={{}} />],
  ['Plain.*config.handleClickOutside must return a function', <NoHandler key="" />],
  ['useOutsideClick: options must be an object', <Hook key="" use={useOutsideClick} options={handler} />],
  ['useOutsideClick: handler must be a function', <Hook key="" use={useOutsideClick} />],
  [
    'useOutsideClick: handler must be a function',
    <Hook key="" use={useOutsideClick} options={{ onClick: handler }} />,
  ],
  [
    'useOutsideClick: ref must be a ref object',
    <Hook key="" use={useOutsideClick} options={{ handler, ref: '#menu' }} />,
  ],
  [
    'useOutsideClick: enabled must be a boolean',
    <Hook key="" use={useOutsideClick} options={{ handler, enabled: 'no' }} />,
  ],
  ['useOnBlur: onBlur must be a function', <Hook key="" use={useOnBlur} options={{ onBlur: 1 }} />],
  ['useOnBlur: onBlur must be a function', <Hook key="" use={useOnBlur} options={{ onBlur: 0 }} />],
  [
    'useOnBlur: onlyTopmost must be a boolean',
    <Hook key="" use={useOnBlur} options={{ onBlur: handler, onlyTopmost: 'yes' }} />,
  ],
  [
    'useOnBlur: listenTab must be a boolean',
    <Hook key="" use={useOnBlur} options={{ onBlur: handler, listenTab: 0 }} />,
  ],
  ['ClickOutside: onClick must be a function', <ClickOutside key="" />],
  [
    'ClickOutside: detectIframes must be a boolean',
    <ClickOutside key="" onClick={handler} detectIframes="no" />,
  ],
])('mounting throws "%s", and other instances keep working', (message, element) => {
  expect(errorOf(element)).toEqual(typeError(message));
});

test.each([
  [
    'a handler that is passed as undefined',
    <Hook key="" use={useOutsideClick} options={{ handler: undefined }} />,
  ],
  [
    'the loose props that existing code passes',
    <Wrapped key="" handleClickOutside={handler} disableOnClickOutside={0} outsideClickIgnoreClass={false} />,
  ],
])('%s: no error', (_, element) => {
  expect(errorOf(element)).toBeUndefined();
});

test.each(APIS)('%s takes null for a default, and ignores unknown keys', (api) => {
  const nulls = [
    'eventTypes',
    'excludeScrollbar',
    'outsideClickIgnoreClass',
    'checkInOutside',
    'listenClick',
    'boundary',
    'detectIframes',
  ];
  const Subject = makeSubject(api, { ...Object.fromEntries(nulls.map((name) => [name, null])), unknown: 1 });
  const onOutside = jest.fn();
  mount(<Subject onOutside={onOutside} />);
  press(document.body);
  expect(onOutside).toHaveBeenCalledTimes(1);
});

describe.each(['onClickOutside', 'withOnBlur', 'useOutsideClick', 'ClickOutside'])('%s', (api) => {
  test.each([
    ['eventTypes', 'onClick', '"click"'],
    ['eventTypes', 'onDoubleClick', '"dblclick"'],
    ['eventTypes', 'mouseDown', '"mousedown"'],
    ['eventTypes', 'click touchend', '["click", "touchend"]'],
    ['outsideClickIgnoreClass', '.menu', '"menu"'],
    ['outsideClickIgnoreClass', 'a b', '["a", "b"]'],
  ])('warns once that %s="%s" should be %s', (option, value, rightForm) => {
    const Subject = makeSubject(api, { [option]: value });
    mount(
      <>
        <Subject onOutside={handler} />
        <Subject onOutside={handler} />
      </>,
    );
    expect(takePrinted()).toEqual([
      `react-onoutside: ${api}: ${option} "${value}" can never match. Write ${rightForm}.`,
    ]);
  });

  test('does not warn of names that can match', () => {
    const Subject = makeSubject(api, {
      eventTypes: ['online', 'myCustomEvent'],
      outsideClickIgnoreClass: ['w-1.5', ''],
    });
    const onOutside = jest.fn();
    mount(<Subject onOutside={onOutside} />);
    fire(document.body, 'myCustomEvent');
    expect(onOutside).toHaveBeenCalledTimes(1);
    expect(takePrinted()).toEqual([]);
  });
});

test('a ref object in place of a named node gets a warning', () => {
  const Named = onClickOutside(Plain, { setClickOutsideRef: () => () => React.createRef() });
  mount(<Named />);
  expect(takePrinted()).toEqual([expect.stringContaining('must return a DOM node')]);
});

test("when a renderer's DOM can't be found, it says so once and stays silent", () => {
  jest.spyOn(require('../../src/react-tree/fiber'), 'fiberOfInstance').mockReturnValue(undefined);
  jest.spyOn(ReactDOM, 'findDOMNode').mockImplementation(() => {
    throw new Error('Not a react-dom instance');
  });
  const heard = jest.fn();
  mount(
    <>
      <Wrapped handleClickOutside={heard} />
      <Wrapped handleClickOutside={heard} />
    </>,
  );
  press(document.body);
  expect(takePrinted()).toEqual([expect.stringContaining('setClickOutsideRef')]);
  expect(heard).not.toHaveBeenCalled();
});

describe('in production', () => {
  beforeEach(() => jest.replaceProperty(process, 'env', { ...process.env, NODE_ENV: 'production' }));

  test('options are not checked', () => {
    expect(onClickOutside(Plain, { capture: 'yes' }).displayName).toBe('OnClickOutside(Plain)');
    expect(withOnBlur({ autoUnset: 1 })(Plain).displayName).toBe('WithOnBlur(Plain)');
    expect(errorOf(<ClickOutside onClick={handler} detectIframes="no" />)).toBeUndefined();
  });

  test("the component, the handler and setBlurListener's callback still are", () => {
    expect(() => onClickOutside(undefined)).toThrow(typeError('Component must be a React component'));
    expect(errorOf(<Hook use={useOnBlur} options={{}} />)).toEqual(typeError('onBlur must be a function'));
    const wrapper = React.createRef();
    mount(React.createElement(withOnBlur()(Plain), { ref: wrapper }));
    expect(wrapper.current.setBlurListener({})).toBe(false);
    expect(takePrinted()).toEqual([expect.stringContaining('onBlur must be a function')]);
  });
});
