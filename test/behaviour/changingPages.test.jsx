import React from 'react';
import ReactDOM from 'react-dom';
import onClickOutside, { isDomElementChild, withOnBlur } from 'react-onoutside';
import { APIS, BLUR_APIS, TREE_APIS } from '../support/apis';
import { createRoot } from '../support/createRoot';
import {
  addElement,
  byId,
  createRef,
  describeApis,
  escape,
  has,
  mount,
  press,
  State,
  testIf,
  until,
} from '../support/dom';
import { play } from '../support/realInput';
import { makeSubject } from '../support/subjects';

let onOutside;
beforeEach(() => (onOutside = jest.fn()));

/** jsdom doesn't let a form's fields shadow its properties, as browsers do. */
function shadowProperties(form) {
  const field = addElement(form, 'select');
  const names = ['parentNode', 'nodeType', 'assignedSlot', 'className', 'getAttribute', 'control'];
  for (const name of names) Object.defineProperty(form, name, { value: field, configurable: true });
  return () => names.forEach((name) => delete form[name]);
}

test('isDomElementChild passes a form that has a field named parentNode', () => {
  const form = addElement(document.body, 'form');
  const child = addElement(form);
  const restore = shadowProperties(form);
  const answers = [isDomElementChild(document.body, child), isDomElementChild(document.head, child)];
  restore();
  expect(answers).toEqual([true, false]);
});

describeApis(APIS)('%s', (api) => {
  test('checkInOutside gets only nodes, whatever an event is dispatched on', () => {
    const checkInOutside = jest.fn((_, isOutside) => isOutside);
    mount(React.createElement(makeSubject(api, { checkInOutside }), { onOutside }));
    press(window);
    press(document);
    expect(new Set(checkInOutside.mock.calls.map(([node]) => node))).toEqual(new Set([document]));
  });

  test("dispatched events are heard with the window's addEventListener stubbed", () => {
    jest.spyOn(window, 'addEventListener').mockImplementation(() => {});
    mount(React.createElement(makeSubject(api), { onOutside }));
    press(byId('subject'));
    press(document.body);
    expect(onOutside).toHaveBeenCalledTimes(1);
  });

  test('a child may hold a window of another origin', () => {
    const refuse = () => {
      throw new Error('SecurityError');
    };
    class Holder extends React.Component {
      view = new Proxy({}, { get: refuse, has: refuse });
      render = () => <b />;
    }
    mount(React.createElement(makeSubject(api), { onOutside }, <Holder />));
    press(document.body);
    expect(onOutside).toHaveBeenCalledTimes(1);
  });

  const MOVES = ['a frame', 'a closed shadow root'].flatMap((home) => [
    [home, 'a render'],
    [home, "a person's press"],
  ]);
  testIf(has.portals).each(MOVES)(
    'follows its container from the page into %s, after %s',
    (home, occasion) => {
      const Subject = makeSubject(api);
      const container = addElement();
      const portal = () =>
        ReactDOM.createPortal(<Subject onOutside={(event) => onOutside(event)} />, container);
      const root = mount(portal());
      const parent =
        home === 'a frame'
          ? addElement(document.body, 'iframe').contentDocument.body
          : addElement().attachShadow({ mode: 'closed' });
      press(document.body);
      parent.appendChild(container);
      if (occasion === 'a render') root.render(portal());
      else play(['pointerdown body isPrimary=1', 'pointercancel body']);

      onOutside.mockClear();
      press(byId('subject', container));
      expect(onOutside).not.toHaveBeenCalled();
      press(container);
      expect(onOutside).toHaveBeenCalledTimes(1);
    },
  );

  test('a scripted click on a download link or a file input is no press', () => {
    mount(React.createElement(makeSubject(api, { eventTypes: 'click' }), { onOutside }));
    const box = addElement();
    box.innerHTML = '<a download><b id="icon"></b></a><input id="file" type="file"><a id="link"></a>';
    for (const id of ['icon', 'file', 'link']) byId(id).click();
    expect(onOutside.mock.calls.map(([event]) => event.target.id)).toEqual(['link']);
  });

  test('nor is one in the closed shadow root that it lives in', () => {
    const shadow = addElement().attachShadow({ mode: 'closed' });
    mount(React.createElement(makeSubject(api, { eventTypes: 'click' }), { onOutside }), addElement(shadow));
    addElement(shadow).innerHTML = '<input id="file" type="file"><a id="link"></a>';
    byId('file', shadow).click();
    expect(onOutside).not.toHaveBeenCalled();
    byId('link', shadow).click();
    expect(onOutside).toHaveBeenCalledTimes(1);
  });
});

describeApis(TREE_APIS)('%s', (api) => {
  const Subject = makeSubject(api);

  testIf(has.fragments).each([
    ['before an element', ['text', <b key="" id="part" />]],
    ['alone', 'text'],
  ])('goes on hearing after a translator has replaced its text, %s', (_, children) => {
    const container = addElement();
    mount(
      <Subject bare onOutside={onOutside}>
        {children}
      </Subject>,
      container,
    );
    const [text, font] = [container.firstChild, document.createElement('font')];
    text.replaceWith(font);
    if (byId('part')) press(byId('part'));
    press(document.body);
    font.replaceWith(text);
    expect(onOutside).toHaveBeenCalledTimes(1);
  });

  testIf(has.fragments)('is inert once it has removed its own text', () => {
    const state = createRef();
    mount(
      <Subject bare onOutside={onOutside}>
        <State ref={state} initial="text">
          {(value) => value}
        </State>
      </Subject>,
    );
    state.current.set(null);
    press(document.body);
    expect(onOutside).not.toHaveBeenCalled();
    state.current.set('text');
    press(document.body);
    expect(onOutside).toHaveBeenCalledTimes(1);
  });
});

describe('content that Activity hides', () => {
  const state = { current: null };
  const Hideable = () => (
    <State ref={state} initial="visible">
      {(mode) => (
        <React.Activity mode={mode}>
          <p id="content" />
        </React.Activity>
      )}
    </State>
  );

  testIf(has.activity).each([
    ...TREE_APIS.map((api) => [api, {}]),
    ['onClickOutside', { setClickOutsideRef: () => () => byId('content') }],
  ])('leaves %s inert until it is shown again (%j)', (api, options) => {
    mount(React.createElement(makeSubject(api, options), { bare: true, onOutside }, <Hideable />));
    const counts = ['visible', 'hidden', 'visible'].map((mode) => {
      state.current.set(mode);
      press(document.body);
      return onOutside.mock.calls.length;
    });
    expect(counts).toEqual([1, 1, 2]);
  });

  testIf(has.activity)('is no layer', () => {
    const Layer = makeSubject('withOnBlur', { listenEsc: 'topmost' });
    const hidden = jest.fn();
    mount(<Layer onOutside={onOutside} />);
    mount(
      <Layer bare onOutside={hidden}>
        <Hideable />
      </Layer>,
    );
    state.current.set('hidden');
    escape();
    expect([onOutside.mock.calls.length, hidden.mock.calls.length]).toEqual([1, 0]);
    state.current.set('visible');
    escape();
    expect([onOutside.mock.calls.length, hidden.mock.calls.length]).toEqual([1, 1]);
  });

  testIf(has.activity).each([
    ['withOnBlur', withOnBlur()],
    ['onClickOutside', onClickOutside],
  ])('%s still listens after a passive effect stopped it in an ordinary hide and show', async (_, wrap) => {
    let injected, effectMode;
    const Wrapped = wrap(function Tidy(props) {
      const stop = props.unsetBlurListener ?? props.disableOnClickOutside;
      React.useEffect(() => stop, [stop]);
      React.useEffect(() => {
        effectMode = 'visible';
        return () => void (effectMode = 'hidden');
      }, []);
      injected = props;
      return <p />;
    });
    mount(
      <State ref={state} initial="visible">
        {(mode) => (
          <React.Activity mode={mode}>
            <Wrapped handleClickOutside={onOutside} />
          </React.Activity>
        )}
      </State>,
    );
    injected.setBlurListener?.(onOutside);
    for (const value of ['hidden', 'visible']) {
      state.current.setState({ value });
      await until(() => effectMode === value);
    }
    press(document.body);
    expect(onOutside).toHaveBeenCalledTimes(1);
  });
});

describeApis(BLUR_APIS)('the work for one Escape under %s', (api) => {
  const Layer = makeSubject(api, { listenEsc: 'topmost' });

  /** Counts the lookups in collections, and the steps through arrays, that Escape takes. */
  function countOperations(render) {
    const root = createRoot(addElement());
    render(root);
    let count = 0;
    const originals = [
      ...[Set, Map].flatMap(({ prototype }) =>
        ['has', 'get', 'add', 'set'].map((name) => [prototype, name, 1]),
      ),
      ...['includes', 'indexOf', 'some', 'every', 'filter', 'map', 'find'].map((name) => [
        Array.prototype,
        name,
      ]),
    ]
      .filter(([holder, name]) => holder[name])
      .map(([holder, name, cost]) => [holder, name, cost, holder[name]]);
    for (const [holder, name, cost, original] of originals) {
      holder[name] = function (...args) {
        count += cost ?? this.length;
        return original.apply(this, args);
      };
    }
    escape();
    for (const [holder, name, , original] of originals) holder[name] = original;
    root.unmount();
    return count;
  }

  function expectLinearGrowth(renderAt, size) {
    const [small, large] = [size, size * 10].map((each) => countOperations((root) => renderAt(root, each)));
    expect(onOutside).toHaveBeenCalledTimes(2);
    expect(large / small).toBeLessThan(12);
  }

  test("grows linearly with a layer's nodes", () => {
    const rows = (count) => Array.from({ length: count }, (_, key) => <p key={key} />);
    const bare = has.fragments && api === 'withOnBlur';
    expectLinearGrowth(
      (root, count) =>
        root.render(
          <div>
            <Layer bare={bare} onOutside={onOutside}>
              {rows(count + 1)}
            </Layer>
            <Layer bare={bare} onOutside={onOutside}>
              {rows(count)}
            </Layer>
          </div>,
        ),
      100,
    );
  });

  testIf(api === 'useOnBlur')("grows linearly with a hook's refs", () => {
    expectLinearGrowth((root, count) => {
      const box = addElement();
      const ref = Array.from({ length: count }, () => ({ current: addElement(box) }));
      root.render(React.createElement(makeSubject(api, { ref }), { onOutside }));
    }, 20);
  });

  testIf(has.fibers)('grows linearly with nested layers whose outer ones were armed later', () => {
    const nest = (depth) => depth > 0 && <Layer onOutside={onOutside}>{nest(depth - 1)}</Layer>;
    expectLinearGrowth((root, depth) => root.render(nest(depth)), 15);
  });
});
