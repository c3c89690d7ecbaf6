import React from 'react';
import ReactDOM from 'react-dom';
import onClickOutside, { IGNORE_CLASS_NAME, withOnBlur } from 'react-onoutside';
import {
  addElement,
  byId,
  createRef,
  errorsDuring,
  fire,
  has,
  mount,
  State,
  testIf,
  until,
} from '../support/dom';
import { trackListeners } from '../support/trackListeners';

const listeners = trackListeners();
const ownListeners = () =>
  listeners().filter(
    ({ target, type }) => target === document && /^(mousedown|touchstart|keyup)$/.test(type),
  );

let heard;
let wrapper;
const keep = (instance) => (wrapper = instance ?? wrapper);
beforeEach(() => (heard = jest.fn()));

class Menu extends React.Component {
  componentDidMount() {
    this.props.onMount?.(this.props);
  }
  handleClickOutside(event) {
    heard(event, this);
  }
  render() {
    return 'children' in this.props ? this.props.children : <div id="menu" />;
  }
}
const Wrapped = onClickOutside(Menu);

function isHeard(target = document.body, type = 'mousedown') {
  heard.mockClear();
  fire(target, type);
  return heard.mock.calls.length === 1;
}

describe('the handler', () => {
  test('is the method, with the native event and the instance as this', () => {
    mount(<Wrapped ref={keep} />);
    const event = fire(document.body, 'touchstart');
    expect(heard).toHaveBeenCalledTimes(1);
    expect(heard.mock.calls[0][0]).toBe(event);
    expect(heard.mock.calls[0][1]).toBe(wrapper.getInstance());
  });

  test('is the prop before the method', () => {
    const prop = jest.fn();
    mount(<Wrapped handleClickOutside={prop} />);
    expect([isHeard(), prop.mock.calls.length]).toEqual([false, 1]);
  });

  test("is the config's before the prop: asked for once, called on the wrapper", () => {
    const [fromConfig, prop] = [jest.fn(), jest.fn()];
    const handleClickOutside = jest.fn(() => fromConfig);
    const Configured = onClickOutside(Menu, { handleClickOutside });
    const Strict = React.StrictMode ?? 'div';
    const element = () => (
      <Strict>
        <Configured ref={keep} handleClickOutside={prop} />
      </Strict>
    );
    mount(element()).render(element());
    fire(document.body, 'mousedown');
    expect(handleClickOutside).toHaveBeenCalledTimes(1);
    expect(handleClickOutside.mock.calls[0][0]).toBe(wrapper.getInstance());
    expect(fromConfig.mock.contexts[0]).toBe(wrapper);
    expect(prop).not.toHaveBeenCalled();
  });

  test('that is missing throws at the first outside event, with the remedy', () => {
    const Silent = onClickOutside(function Silent() {
      return <div />;
    });
    mount(<Silent />);
    mount(<Wrapped />);
    expect(errorsDuring(() => fire(document.body, 'mousedown'))).toEqual([
      expect.stringMatching(/Silent.*handleClickOutside.*connect/),
    ]);
    expect(heard).toHaveBeenCalledTimes(1);
  });
});

describe('a component that is no class', () => {
  const plain = ({ wrappedRef }) => <div id="menu" ref={wrappedRef} />;
  const kinds = {
    arrow: () => plain,
    memo: () => React.memo(plain),
    forwardRef: () => React.forwardRef((props, ref) => plain(props, ref)),
    lazy: () => React.lazy(async () => ({ default: plain })),
  };

  for (const kind of Object.keys(kinds))
    testIf(kind === 'arrow' || has.memo)(
      `${kind}: has the wrapper as its instance, with live props`,
      async () => {
        const Component = onClickOutside(kinds[kind](), {
          handleClickOutside: (instance) => () => instance.props.onClose(),
        });
        const Boundary = has.suspense ? (props) => <React.Suspense fallback={null} {...props} /> : 'div';
        const root = mount(
          <Boundary>
            <Component ref={keep} onClose={() => {}} />
          </Boundary>,
        );
        await until(() => byId('menu'));
        root.render(
          <Boundary>
            <Component ref={keep} onClose={heard} />
          </Boundary>,
        );
        expect([isHeard(byId('menu')), isHeard()]).toEqual([false, true]);
        expect(wrapper.getInstance()).toBe(wrapper);
        expect(wrapper.instanceRef).toBe(byId('menu'));
      },
    );

  test.each([
    ['a class', Menu],
    ['a wrapped class', withOnBlur()(Menu)],
  ])('that hands wrappedRef to %s has its method called, unless a prop comes first', (_, Inner) => {
    const Component = onClickOutside(({ wrappedRef }) => <Inner ref={wrappedRef} />);
    const root = mount(<Component ref={keep} />);
    expect([isHeard(byId('menu')), isHeard()]).toEqual([false, true]);
    expect(heard.mock.calls[0][1]).toBeInstanceOf(Menu);
    expect(wrapper.getInstance()).toBe(wrapper);

    const prop = jest.fn();
    root.render(<Component handleClickOutside={prop} />);
    expect([isHeard(), prop.mock.calls.length]).toEqual([false, 1]);
  });
});

describe('a function component that stores its getter on itself', () => {
  function wrapWithState() {
    function Stateful({ id, expose }) {
      const [node, setNode] = React.useState(null);
      const [Tag, setTag] = React.useState('p');
      Stateful.getNode = () => node;
      expose?.(setTag);
      return Tag && <Tag id={id} ref={setNode} data-stored={node?.localName} />;
    }
    return onClickOutside(Stateful, { setClickOutsideRef: () => Stateful.getNode });
  }
  const storedTagOf = (id) => byId(id)?.dataset.stored ?? null;

  testIf(has.strictEffects)(
    'is heard with its node in state, also after it swaps or drops that',
    async () => {
      const Component = wrapWithState();
      let setTag;
      mount(<Component id="menu" handleClickOutside={heard} expose={(set) => (setTag = set)} />);
      for (const tag of ['p', 'b', null, 'i']) {
        setTag(tag);
        await until(() => storedTagOf('menu') === tag);
        expect([isHeard(byId('menu') ?? document.body), isHeard()]).toEqual([false, !!tag]);
      }
    },
  );

  testIf(React.useState)('keeps its own node when another copy renders later', async () => {
    const Component = wrapWithState();
    for (const [id, handler] of [
      ['first', heard],
      ['second', () => {}],
    ]) {
      mount(<Component id={id} handleClickOutside={handler} />);
      await until(() => storedTagOf(id));
      fire(document.body, 'mousedown');
    }
    expect([isHeard(byId('first')), isHeard(byId('second'))]).toEqual([false, true]);
  });

  testIf(has.strictEffects)('does not take the node of a copy that has unmounted', async () => {
    const Component = wrapWithState();
    const first = <Component key="first" id="first" handleClickOutside={heard} />;
    const root = mount([first, <Component key="second" id="second" handleClickOutside={() => {}} />]);
    await until(() => storedTagOf('second'));
    root.render([first]);
    expect(isHeard(byId('first'))).toBe(false);
    // Of copies that mount together, only the last has a getter that knows its node. A render gives this one its own.
    root.render([React.cloneElement(first)]);
    expect([isHeard(byId('first')), isHeard()]).toEqual([false, true]);
  });

  testIf(has.strictEffects || has.preact)("does not take another copy's node while it has none", async () => {
    const openers = {};
    function Closable({ id }) {
      const ref = React.useRef(null);
      const [isOpen, setIsOpen] = React.useState(id === 'second');
      Closable.getNode = () => ref.current;
      openers[id] = () => setIsOpen(true);
      return isOpen ? <p id={id} ref={ref} /> : null;
    }
    const Component = onClickOutside(Closable, { setClickOutsideRef: () => Closable.getNode });
    mount(<Component id="first" handleClickOutside={heard} />);
    mount(<Component id="second" handleClickOutside={() => {}} />);
    expect(isHeard()).toBe(false);
    openers.first();
    await until(() => byId('first'));
    expect([isHeard(byId('first')), isHeard(byId('second'))]).toEqual([false, true]);
  });

  testIf(has.strictEffects || has.preact).each([
    ['it shows a toggle', { isWrappedAgain: false, isBeside: false }],
    ['the other has a wrapper of its own', { isWrappedAgain: true, isBeside: false }],
    ['their parents render the nodes', { isWrappedAgain: false, isBeside: true }],
  ])('nor when %s', (_, { isWrappedAgain, isBeside }) => {
    function Toggle({ panel, children }) {
      Toggle.getNode = () => panel.current;
      return <div>{children}</div>;
    }
    const wrap = () => onClickOutside(Toggle, { setClickOutsideRef: () => Toggle.getNode });
    const First = wrap();
    const Second = isWrappedAgain ? wrap() : First;
    const [panel, ownPanel] = [createRef(), createRef()];
    const root = mount(<First panel={ownPanel} handleClickOutside={heard} />);
    mount(
      <div>
        {isBeside && <p ref={panel} />}
        <Second panel={panel} handleClickOutside={() => {}}>
          {!isBeside && <p ref={panel} />}
        </Second>
      </div>,
    );
    expect(isHeard()).toBe(false);
    root.render(
      <First panel={ownPanel} handleClickOutside={heard}>
        <p ref={ownPanel} />
      </First>,
    );
    expect(isHeard()).toBe(true);
  });

  testIf(has.fibers || has.preact)(
    'stays inert while it renders nothing, beside a copy with no wrapper',
    () => {
      function Panel({ panel }) {
        Panel.getNode = () => panel?.current;
        return panel ? <p ref={panel} /> : null;
      }
      const Component = onClickOutside(Panel, { setClickOutsideRef: () => Panel.getNode });
      const root = mount(<Component handleClickOutside={heard} />);
      mount(<Panel panel={createRef()} />);
      expect(isHeard()).toBe(false);
      root.render(<Component panel={createRef()} handleClickOutside={heard} />);
      expect(isHeard()).toBe(true);
    },
  );

  describe('with a getter that throws once its node has gone', () => {
    function wrapMenu() {
      function Menu({ isOpen }) {
        const list = createRef();
        Menu.getNode = () => (isOpen ? list.current.firstChild : null);
        return (
          <div>
            {isOpen && (
              <ul ref={list}>
                <li />
              </ul>
            )}
          </div>
        );
      }
      return onClickOutside(Menu, { setClickOutsideRef: () => Menu.getNode });
    }

    test('a closed copy is inert after an open one has unmounted', () => {
      const Component = wrapMenu();
      const root = mount(<Component handleClickOutside={heard} />);
      mount(<Component isOpen handleClickOutside={() => {}} />).render(<div />);
      expect(errorsDuring(() => expect(isHeard()).toBe(false))).toEqual([]);
      root.render(<Component isOpen handleClickOutside={heard} />);
      expect(isHeard()).toBe(true);
    });

    test('a getter that always throws is reported', () => {
      const Component = onClickOutside(() => <div />, { setClickOutsideRef: () => () => [][0].node });
      mount(<Component handleClickOutside={heard} />);
      expect(errorsDuring(() => fire(document.body, 'mousedown'))).toEqual([expect.stringContaining('node')]);
      takePrinted();
    });

    test('an outer call that gives no function is reported by its name', () => {
      const Component = onClickOutside(() => <div />, { setClickOutsideRef: () => undefined });
      mount(<Component handleClickOutside={heard} />);
      expect(errorsDuring(() => fire(document.body, 'mousedown'))).toEqual([
        expect.stringMatching(/setClickOutsideRef.*must be a function/),
      ]);
      takePrinted();
    });
  });

  test('shares a getter that is stored only after its copies have mounted', () => {
    function Item() {
      return <div />;
    }
    const Component = onClickOutside(Item, { setClickOutsideRef: () => Item.getNode });
    const bar = addElement();
    for (const handler of [heard, () => {}])
      mount(<Component handleClickOutside={handler} />, addElement(bar));
    Item.getNode = () => bar;
    expect([isHeard(bar), isHeard()]).toEqual([false, true]);
  });

  test('takes a node that it does not render from a later getter, once it is the only copy', () => {
    function Lone() {
      return <div />;
    }
    Lone.getNode = () => null;
    const Component = onClickOutside(Lone, { setClickOutsideRef: () => Lone.getNode });
    mount(<Component handleClickOutside={heard} />);
    mount(<Component handleClickOutside={() => {}} />).render(<div />);
    const panel = addElement();
    Lone.getNode = () => panel;
    expect([isHeard(panel), isHeard()]).toEqual([false, true]);
  });
});

describe('switching', () => {
  test('the functions are idempotent, and renders do not undo them', () => {
    const root = mount(<Wrapped ref={keep} />);
    const { enableOnClickOutside, disableOnClickOutside } = wrapper.getInstance().props;
    disableOnClickOutside();
    disableOnClickOutside();
    root.render(<Wrapped ref={keep} other />);
    expect(isHeard()).toBe(false);
    enableOnClickOutside();
    enableOnClickOutside();
    expect(isHeard()).toBe(true);
    expect(wrapper.getInstance().props).toMatchObject({ enableOnClickOutside, disableOnClickOutside });
  });

  test("the child's call during its mount wins over the prop", () => {
    const root = mount(<Wrapped disableOnClickOutside onMount={(props) => props.enableOnClickOutside()} />);
    root.render(<Wrapped disableOnClickOutside />);
    expect(isHeard()).toBe(true);
    root.render(<Wrapped key="new" onMount={(props) => props.disableOnClickOutside()} />);
    expect(isHeard()).toBe(false);
  });

  test('a change of the prop takes effect', () => {
    const root = mount(<Wrapped disableOnClickOutside />);
    const seen = [undefined, true, false].map(
      (isOff) => (root.render(<Wrapped disableOnClickOutside={isOff} />), isHeard()),
    );
    expect(seen).toEqual([true, false, true]);
  });

  test('enabling after unmount attaches nothing', () => {
    const root = mount(<Wrapped ref={keep} />);
    expect(isHeard()).toBe(true);
    root.render(<div />);
    const before = listeners();
    wrapper.enableOnClickOutside();
    expect(listeners()).toEqual(before);
  });
});

describe('listeners', () => {
  test('each instance has one bubble listener for each type, passive for touch', () => {
    const root = mount(<div />);
    const before = ownListeners().length;
    root.render(
      <div>
        <Wrapped />
        <Wrapped preventDefault />
      </div>,
    );
    expect(
      ownListeners()
        .slice(before)
        .map(({ type, capture, options }) => [type, capture, options.passive]),
    ).toEqual([
      ['mousedown', false, undefined],
      ['touchstart', false, true],
      ['mousedown', false, undefined],
      ['touchstart', false, false],
    ]);
  });

  test('a change of eventTypes or preventDefault takes effect; an equal array is no change', () => {
    const root = mount(<Wrapped eventTypes={['keyup', 'touchstart']} />);
    const before = ownListeners();
    root.render(<Wrapped eventTypes={['keyup', 'touchstart']} />);
    expect(ownListeners()).toEqual(before);
    expect([isHeard(document.body, 'keyup'), isHeard()]).toEqual([true, false]);
    root.render(<Wrapped eventTypes={['keyup', 'touchstart']} preventDefault />);
    expect(fire(document.body, 'touchstart').defaultPrevented).toBe(true);
    root.render(<Wrapped eventTypes="mousedown" />);
    expect([isHeard(document.body, 'keyup'), isHeard()]).toEqual([false, true]);
  });

  test('preventDefault and stopPropagation touch only events that reach the handler', () => {
    mount(<Wrapped preventDefault stopPropagation />);
    const atWindow = jest.fn();
    window.addEventListener('mousedown', atWindow);
    const events = [fire(byId('menu'), 'mousedown'), fire(document.body, 'mousedown')];
    window.removeEventListener('mousedown', atWindow);
    expect(events.map((event) => event.defaultPrevented)).toEqual([false, true]);
    expect(atWindow.mock.calls).toEqual([[events[0]]]);
  });

  test.each([false, true])('stopPropagation elsewhere hides a press unless capture is on (%s)', (capture) => {
    mount(React.createElement(onClickOutside(Menu, { capture })));
    const target = addElement();
    target.addEventListener('mousedown', (event) => event.stopPropagation());
    expect([isHeard(target), isHeard()]).toEqual([capture, true]);
  });

  test('a custom ignore class replaces the default, and null means the default', () => {
    const root = mount(<Wrapped outsideClickIgnoreClass="mine" />);
    const targets = ['mine', IGNORE_CLASS_NAME].map((className) =>
      Object.assign(addElement(), { className }),
    );
    expect(targets.map((target) => isHeard(target))).toEqual([false, true]);
    root.render(<Wrapped outsideClickIgnoreClass={null} eventTypes={null} />);
    expect(targets.map((target) => isHeard(target))).toEqual([true, false]);
  });
});

describe('the boundary', () => {
  class Named extends Menu {
    setClickOutsideRef() {
      return byId('named');
    }
  }
  const WrappedNamed = onClickOutside(Named);
  const parts = (
    <div id="menu">
      <p id="named">
        <b id="child" />
      </p>
      <p id="other" />
    </div>
  );

  test('can be named by the method', () => {
    mount(<WrappedNamed ref={keep}>{parts}</WrappedNamed>);
    expect([isHeard(byId('child')), isHeard(byId('other'))]).toEqual([false, true]);
    expect(wrapper.componentNode).toBe(byId('named'));
  });

  test('named by the config wins over the method', () => {
    const Configured = onClickOutside(Named, {
      setClickOutsideRef: () => (instance) => byId(instance.props.own),
    });
    mount(<Configured own="other">{parts}</Configured>);
    expect([isHeard(byId('child')), isHeard(byId('other'))]).toEqual([true, false]);
  });

  test('that names no node is inert', () => {
    const root = mount(<WrappedNamed />);
    expect(isHeard()).toBe(false);
    root.render(<WrappedNamed>{parts}</WrappedNamed>);
    expect(isHeard()).toBe(true);
  });

  testIf(has.fibers)('has the portals beneath the named node, and no others', () => {
    const portal = (id) => ReactDOM.createPortal(<b id={id} />, addElement());
    mount(
      <WrappedNamed>
        <div>
          <p id="named">{portal('beneath')}</p>
          {portal('beside')}
        </div>
      </WrappedNamed>,
    );
    expect([isHeard(byId('beneath')), isHeard(byId('beside'))]).toEqual([false, true]);
  });

  test('that is swapped mid-event keeps its target inside', () => {
    const root = mount(
      <WrappedNamed>
        <p id="named" />
      </WrappedNamed>,
    );
    byId('named').addEventListener('mousedown', () =>
      root.render(
        <WrappedNamed>
          <b id="named" />
        </WrappedNamed>,
      ),
    );
    expect([isHeard(byId('named')), isHeard()]).toEqual([false, true]);
  });

  testIf(has.portals)("'node' has only the DOM beneath the first node", () => {
    const NodeOnly = onClickOutside(Menu, { boundary: 'node' });
    mount(
      <NodeOnly>
        <p id="one">{ReactDOM.createPortal(<b id="far" />, addElement())}</p>
        <p id="two" />
      </NodeOnly>,
    );
    expect(['one', 'two', 'far'].map((id) => isHeard(byId(id)))).toEqual([false, true, true]);
  });

  test("'node' does not have a child that a script has moved to the body", () => {
    mount(React.createElement(onClickOutside(Menu, { boundary: 'node' }), null, parts));
    const [child, parent] = [byId('child'), byId('named')];
    document.body.append(child);
    const answers = [isHeard(child), isHeard(parent)];
    parent.append(child);
    expect(answers).toEqual([true, false]);
  });

  test('checkInOutside gets the target, the verdict and the instance', () => {
    const checkInOutside = jest.fn();
    mount(React.createElement(onClickOutside(Menu, { checkInOutside }), { ref: keep }));
    fire(document.body, 'mousedown');
    expect(checkInOutside.mock.calls).toEqual([[document.body, true, wrapper.getInstance()]]);
  });

  testIf(has.fibers)('componentNode is always the first node rendered', () => {
    const state = createRef();
    const list = (ids) => [...ids].map((id) => <p key={id} id={id} />);
    const root = mount(
      <Wrapped ref={keep}>
        <State ref={state} initial="">
          {list}
        </State>
      </Wrapped>,
      document.createElement('div'),
    );
    for (const ids of ['a', 'ba', 'ab', 'ab', '', 'c', 'dc', 'c', 'e']) {
      state.current.set(ids);
      expect(wrapper.componentNode?.id).toBe(ids[0]);
    }
    root.render(null);
    expect(wrapper.componentNode).toBe(null);
  });
});

test.each([
  ['outside', () => onClickOutside(withOnBlur()(Menu))],
  ['inside', () => withOnBlur()(onClickOutside(Menu))],
  ['around itself', () => onClickOutside(onClickOutside(Menu))],
])('it stacks %s another HOC', (_, stack) => {
  const Stacked = stack();
  mount(<Stacked ref={keep} />);
  expect([isHeard(byId('menu')), isHeard()]).toEqual([false, true]);
  expect(wrapper.getInstance()).toBeInstanceOf(Menu);
  expect(Stacked.getClass()).toBe(Menu);
});
