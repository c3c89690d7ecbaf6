import React from 'react';
import * as client from 'react-dom-client';
import { ClickOutside, useOnBlur, useOutsideClick } from 'react-onoutside';
import { TREE_APIS } from '../support/apis';
import { addElement, byId, flush, has, mount, press, State, testIf, until } from '../support/dom';
import { makeSubject } from '../support/subjects';
import { trackListeners } from '../support/trackListeners';

const listeners = trackListeners();
const heard = jest.fn();
afterEach(() => heard.mockClear());
const targets = () => heard.mock.calls.map(([event]) => event.target.id || event.target.localName);

describe.each([
  ['useOutsideClick', (options) => useOutsideClick({ handler: heard, ...options })],
  ['useOnBlur', (options) => useOnBlur({ onBlur: heard, ...options })],
])('%s', (_, useHook) => {
  function Menu({ children = (ref) => <div id="menu" ref={ref} />, options }) {
    return children(useHook(options));
  }

  test('returns the same ref on every render', () => {
    const refs = new Set();
    const element = () => <Menu options={{}}>{(ref) => (refs.add(ref), null)}</Menu>;
    mount(element()).render(element());
    expect([...refs]).toEqual([expect.any(Function)]);
  });

  test('all the refs are inside, read when an event comes', () => {
    const refs = [{ current: addElement() }, { current: null }];
    mount(<Menu options={{ ref: refs }} />);
    refs[1].current = addElement();
    [refs[0].current, refs[1].current, byId('menu'), document.body].forEach((target) => press(target));
    expect(targets()).toEqual(['body']);
  });

  test('a ref object alone will do, as with Chakra', () => {
    const ref = React.createRef();
    mount(
      <div id="parent" ref={ref}>
        <Menu options={{ ref }}>{() => null}</Menu>
      </div>,
    );
    press(byId('parent'));
    press(document.body);
    expect(targets()).toEqual(['body']);
  });

  test('it is inert until its element appears', () => {
    const state = React.createRef();
    mount(
      <Menu>{(ref) => <State ref={state}>{(isShown) => (isShown ? <div ref={ref} /> : null)}</State>}</Menu>,
    );
    for (const isShown of [false, true, false]) {
      state.current.set(isShown);
      press(document.body);
    }
    expect(targets()).toEqual(['body']);
  });

  test('enabled: false attaches nothing', () => {
    const root = mount(<div />);
    const before = listeners();
    root.render(<Menu options={{ enabled: false }} />);
    expect(listeners()).toEqual(before);
    root.render(<Menu options={{ enabled: true }} />);
    expect(listeners().length).toBeGreaterThan(before.length);
  });
});

test('ClickOutside takes no children, or several of any kind', () => {
  const NoRef = () => <b id="two" />;
  const root = mount(<ClickOutside onClick={heard} />);
  press(document.body);
  root.render(
    <ClickOutside onClick={heard}>
      text
      <i id="one" />
      <NoRef />
    </ClickOutside>,
  );
  [byId('one'), byId('two'), document.body].forEach((target) => press(target));
  expect(targets()).toEqual(['body']);
});

describe.each(TREE_APIS)('%s', (api) => {
  const NeverLoads = React.lazy(() => new Promise(() => {}));
  const PENDING = <React.Suspense key="pending" children={<NeverLoads />} />;
  const HTML = '<!--$--><p><b id="one"></b></p><!--$--><i></i><!--/$--><p id="two"></p><!--/$-->';

  testIf(has.strictEffects).each([
    ['is all that it renders', PENDING, HTML],
    ['follows an element', [<hr key="" />, PENDING], `<hr>${HTML}`],
  ])('server HTML that is not hydrated yet is inside, if it %s', async (_, children, html) => {
    const Subject = makeSubject(api);
    const onOutside = jest.fn();
    const container = addElement();
    container.innerHTML = `<div>${html}<p id="after"></p></div>`;
    const hydrated = React.createRef();
    const root = client.hydrateRoot(
      container,
      <div>
        <Subject bare onOutside={onOutside} children={children} />
        <p id="after" ref={hydrated} />
      </div>,
    );
    await until(() => hydrated.current);
    for (const id of ['one', 'two', 'after']) press(byId(id));
    root.unmount();
    expect(onOutside.mock.calls.map(([event]) => event.target.id)).toEqual(['after']);
  });
});

testIf(has.strictEffects)(
  'once HTML is hydrated, a sibling that React puts before it is outside',
  async () => {
    const Subject = makeSubject('onClickOutside', { boundary: 'node' });
    const hydrated = React.createRef();
    const subject = (
      <Subject
        bare
        onOutside={heard}
        children={<React.Suspense children={<p id="own" ref={hydrated} />} />}
      />
    );
    const page = (hasBanner) => (
      <div>
        {hasBanner && <p id="banner" />}
        {subject}
      </div>
    );
    const container = addElement();
    container.innerHTML = '<div><!--$--><p id="own"></p><!--/$--></div>';
    const root = client.hydrateRoot(container, page(false));
    await until(() => hydrated.current);
    flush(() => root.render(page(true)));
    for (const id of ['own', 'banner']) press(byId(id));
    root.unmount();
    expect(targets()).toEqual(['banner']);
  },
);
