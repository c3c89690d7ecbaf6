import createClass from 'create-react-class';
import { mount, shallow } from 'enzyme';
import React from 'react';
import onClickOutside, { IGNORE_CLASS_NAME, isDomElementChild, withOnBlur } from 'react-onoutside';
import { connect } from 'react-redux';
import TestRenderer from 'react-test-renderer';
import { legacy_createStore as createStore } from 'redux';
import { errorsDuring, fire } from '../support/dom';
import './setupEnzyme';

const heard = jest.fn();
const mounted = [];
const render = (element) => mounted[mounted.push(mount(element)) - 1];
afterEach(() => {
  mounted.splice(0).forEach((wrapper) => wrapper.unmount());
  heard.mockClear();
});

class Menu extends React.Component {
  static sizes = ['small'];
  static defaultProps = { size: 'small' };
  handleClickOutside(event) {
    heard(event);
  }
  render() {
    return <div className="menu" ref={(node) => (this.node = node)} />;
  }
}

const DEFAULT_PROPS = {
  eventTypes: ['mousedown', 'touchstart'],
  excludeScrollbar: false,
  outsideClickIgnoreClass: 'ignore-react-onclickoutside',
  preventDefault: false,
  stopPropagation: false,
};

describe('onClickOutside', () => {
  const Wrapped = onClickOutside(Menu);

  test('has exactly five default props, which the config can set', () => {
    expect(Wrapped.defaultProps).toStrictEqual(DEFAULT_PROPS);
    expect(IGNORE_CLASS_NAME).toBe(DEFAULT_PROPS.outsideClickIgnoreClass);
    const own = {
      eventTypes: 'click',
      excludeScrollbar: true,
      outsideClickIgnoreClass: ['a'],
      preventDefault: true,
      stopPropagation: true,
    };
    expect(onClickOutside(Menu, { ...own, capture: true }).defaultProps).toStrictEqual(own);
  });

  test('renders the component directly, with its props and the two functions', () => {
    const wrapper = shallow(<Wrapped title="Menu" excludeScrollbar />);
    expect(wrapper.type()).toBe(Menu);
    expect(wrapper.props()).toEqual({
      ...DEFAULT_PROPS,
      excludeScrollbar: undefined,
      title: 'Menu',
      size: 'small',
      enableOnClickOutside: expect.any(Function),
      disableOnClickOutside: expect.any(Function),
    });
    expect(wrapper.props()).not.toHaveProperty('excludeScrollbar');
    expect(wrapper.dive().hasClass('menu')).toBe(true);
    wrapper.unmount();
  });

  test.each([
    ['Menu', Menu],
    ['Shown', Object.assign(() => null, { displayName: 'Shown' })],
    [
      'Component',
      (
        () => () =>
          null
      )(),
    ],
    ['Inner', React.memo(function Inner() {})],
    ['Component', React.lazy(() => {})],
  ])('is named OnClickOutside(%s)', (name, Component) => {
    expect(onClickOutside(Component).displayName).toBe(`OnClickOutside(${name})`);
  });

  test("hoists statics, but never over its own nor lazy's mark", () => {
    expect(Wrapped.sizes).toBe(Menu.sizes);
    expect(onClickOutside(React.lazy(() => {}))).not.toHaveProperty('$$typeof');
    expect(onClickOutside(Wrapped, { eventTypes: 'click' }).defaultProps.eventTypes).toBe('click');
  });

  test('takes createClass and works as a legacy decorator', () => {
    const Created = onClickOutside(createClass({ handleClickOutside: () => heard(), render: () => <div /> }));
    @onClickOutside
    class Decorated extends Menu {}
    render(
      <div>
        <Created />
        <Decorated />
      </div>,
    );
    fire(document.body, 'mousedown');
    expect(heard).toHaveBeenCalledTimes(2);
  });

  test('works inside connect, and names the order as the remedy outside it', () => {
    const store = createStore(() => ({}));
    const [Right, Wrong] = [connect(() => ({}))(Wrapped), onClickOutside(connect(() => ({}))(Menu))];
    render(
      <div>
        <Right store={store} />
        <Wrong store={store} />
      </div>,
    );
    expect(errorsDuring(() => fire(document.body, 'mousedown'))).toEqual([
      expect.stringMatching(/Connect\(Menu\).*connect\(\.\.\.\)\(onClickOutside\(Component\)\)/),
    ]);
    expect(heard).toHaveBeenCalledTimes(1);
  });

  test('with a mocked documentElement size, excludeScrollbar knows the page scrollbar', () => {
    jest.spyOn(document.documentElement, 'clientWidth', 'get').mockReturnValue(100);
    jest.spyOn(document.documentElement, 'clientHeight', 'get').mockReturnValue(100);
    render(<Wrapped excludeScrollbar />);
    const events = [
      [105, 5],
      [5, 105],
      [5, 5],
    ].map(([clientX, clientY]) => fire(document.body, 'mousedown', { clientX, clientY }));
    expect(heard.mock.calls).toEqual([[events[2]]]);
  });
});

describe('withOnBlur', () => {
  const Wrapped = withOnBlur()(Menu);

  test('is a named PureComponent with the statics', () => {
    expect(Wrapped.prototype).toBeInstanceOf(React.PureComponent);
    expect({ ...Wrapped }).toMatchObject({
      displayName: 'WithOnBlur(Menu)',
      WrappedComponent: Menu,
      sizes: Menu.sizes,
    });
    expect(withOnBlur()(Wrapped).WrappedComponent).toBe(Wrapped);
  });

  test('injects two stable functions', () => {
    const wrapper = shallow(<Wrapped title="a" />);
    const { setBlurListener, unsetBlurListener } = wrapper.props();
    expect(wrapper.setProps({ title: 'b' }).props()).toEqual({
      title: 'b',
      size: 'small',
      setBlurListener,
      unsetBlurListener,
    });
  });

  test('returns the component itself when it has nothing to listen for', () => {
    expect(withOnBlur({ listenClick: false, ifKeyUpDown: false, listenEsc: false })(Menu)).toBe(Menu);
  });

  test('isDomElementChild is true for the node and its descendants', () => {
    const { body, documentElement: html } = document;
    const pairs = [[html, html], [html, body], [body, html], [null, body], [body, null], []];
    expect(pairs.map((pair) => isDomElementChild(...pair))).toEqual([true, true, false, false, false, false]);
  });
});

class Armed extends Menu {
  componentDidMount() {
    this.props.setBlurListener(heard);
  }
}

describe.each([
  ['onClickOutside', onClickOutside(Menu)],
  [
    'onClickOutside with a config',
    onClickOutside(Menu, { handleClickOutside: (menu) => menu.handleClickOutside }),
  ],
  ['withOnBlur', withOnBlur()(Armed)],
])('%s in tests', (_, Wrapped) => {
  test('a mocked document.addEventListener can be called with a plain object', () => {
    const listeners = {};
    jest
      .spyOn(document, 'addEventListener')
      .mockImplementation((type, listener) => (listeners[type] = listener));
    const menu = render(<Wrapped />)
      .instance()
      .getInstance().node;
    const event = {};
    for (const target of [menu, document.body, document.body, {}]) {
      listeners.mousedown(Object.assign(event, { target }));
    }
    expect(heard).toHaveBeenCalledTimes(3);
  });

  /** An inert instance never fires, so one in the DOM shows that the same event would count. */
  function expectCallOnceInDom() {
    render(<Wrapped />);
    fire(document.body, 'mousedown');
    expect(heard).toHaveBeenCalledTimes(1);
  }

  test('it is inert under the shallow renderer', () => {
    mounted.push(shallow(<Wrapped />));
    mounted[0].prop('setBlurListener')?.(heard);
    fire(document.body, 'mousedown');
    expect(heard).not.toHaveBeenCalled();
    expectCallOnceInDom();
  });

  test('it is inert under react-test-renderer', () => {
    mounted.push(TestRenderer.create(<Wrapped />));
    fire(document.body, 'mousedown');
    fire(document.body, 'keydown', { key: 'Escape' });
    expect(mounted[0].toJSON()).toMatchObject({ type: 'div' });
    expect(heard).not.toHaveBeenCalled();
    expectCallOnceInDom();
  });

  test('fake timers do not matter', () => {
    jest.useFakeTimers({ now: new Date('2100-01-01') });
    jest.advanceTimersByTime(1e9);
    render(<Wrapped />);
    fire(document.body, 'mousedown');
    expect(heard).toHaveBeenCalledTimes(1);
    expect(jest.getTimerCount()).toBe(0);
  });
});
