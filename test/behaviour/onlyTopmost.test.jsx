import React from 'react';
import ReactDOM from 'react-dom';
import { withOnBlur } from 'react-onoutside';
import { BLUR_APIS } from '../support/apis';
import {
  addElement,
  byId,
  describeApis,
  escape,
  fire,
  flush,
  has,
  mount,
  press,
  testIf,
} from '../support/dom';
import { makeSubject } from '../support/subjects';

let closed;
beforeEach(() => (closed = []));
const takeClosed = () => closed.splice(0);
const addInput = () => addElement(document.body, 'input');

/** A layer that closes at once when its handler is called. */
function layerOf(api, options) {
  const Subject = makeSubject(api, options);
  return class Layer extends React.Component {
    state = { isOpen: true };
    close = () => {
      closed.push(this.props.name);
      flush(() => this.setState({ isOpen: false }));
      this.props.afterClosing?.();
    };
    render() {
      if (!this.state.isOpen) return null;
      return (
        <Subject onOutside={this.close}>
          <input id={this.props.name} />
          {this.props.children}
        </Subject>
      );
    }
  };
}

function tabTo(element) {
  fire(document.activeElement, 'keydown', { key: 'Tab' });
  element.focus();
  fire(element, 'keyup', { key: 'Tab' });
}

describeApis(BLUR_APIS)('%s with onlyTopmost', (api) => {
  const Layer = layerOf(api, { onlyTopmost: true });

  describe.each([
    ['a press', () => press(document.body)],
    ['Escape', () => escape()],
    ['Tab', () => tabTo(addInput())],
    ['a key outside', () => fire(addInput(), 'keydown', { key: 'a' })],
  ])('%s', (_, gesture) => {
    const closedByTwo = () => [gesture, gesture].map((act) => (act(), takeClosed()));

    test('closes the newer of two layers, and then the older', () => {
      mount(<Layer name="lower" />);
      mount(<Layer name="top" />);
      expect(closedByTwo()).toEqual([['top'], ['lower']]);
    });

    testIf(has.portals)('closes a layer in a portal, and then the one around it', () => {
      mount(<Layer name="lower">{ReactDOM.createPortal(<Layer name="top" />, addElement())}</Layer>);
      expect(closedByTwo()).toEqual([['top'], ['lower']]);
    });

    test('waits for a top layer that lacks the option', () => {
      const Plain = layerOf(api);
      mount(
        <Layer name="lower">
          <Plain name="top" />
        </Layer>,
      );
      expect(closedByTwo()).toEqual([['top'], ['lower']]);
    });
  });

  test('a press in the lower layer closes only the top one', () => {
    mount(<Layer name="lower" />);
    mount(<Layer name="top" />);
    press(byId('lower'));
    expect(closed).toEqual(['top']);
  });

  test('what is done in a layer that is not its child leaves the lower one open', () => {
    mount(<Layer name="lower" />);
    mount(<Layer name="top" />);
    byId('top').focus();
    fire(byId('top'), 'keydown', { key: 'a' });
    press(byId('top'));
    expect(closed).toEqual([]);
    press(document.body);
    press(document.body);
    expect(closed).toEqual(['top', 'lower']);
  });

  test('focus that the closing layer moves counts with the gesture, and a key there is the next', async () => {
    jest.useFakeTimers();
    const field = addInput();
    mount(<Layer name="lower" />);
    mount(<Layer name="top" afterClosing={() => field.focus()} />);
    press(document.body);
    addInput().focus();
    field.focus();
    await jest.runAllTimersAsync();
    expect(takeClosed()).toEqual(['top']);
    fire(field, 'keydown', { key: 'a' });
    expect(closed).toEqual(['lower']);
  });

  test('a layer that opens during a press shields the lower one', () => {
    const Clicked = layerOf(api, { onlyTopmost: true, eventTypes: 'click' });
    mount(<Clicked name="lower" />);
    fire(document.body, 'mousedown');
    mount(<Layer name="top" />);
    fire(document.body, 'mouseup');
    fire(document.body, 'click', { detail: 1 });
    expect(closed).toEqual([]);
    press(document.body);
    press(document.body);
    expect(closed).toEqual(['top', 'lower']);
  });

  test('it is a layer without listenEsc, but not for those that lack the option', () => {
    const [Plain, Deaf] = [
      layerOf(api, { listenEsc: 'topmost' }),
      layerOf(api, { onlyTopmost: true, listenEsc: false }),
    ];
    mount(<Layer name="lowest" />);
    mount(<Plain name="plain" />);
    mount(<Deaf name="top" />);
    escape(byId('top'));
    expect(takeClosed()).toEqual(['plain']);
    escape(byId('top'));
    press(document.body);
    expect(closed).toEqual(['top']);
  });

  test('an instance that shows nothing, or has neither option, is no layer above it', () => {
    const [Empty, Deaf] = [makeSubject(api, { onlyTopmost: true }), layerOf(api, { listenEsc: false })];
    mount(<Layer name="lower" />);
    mount(<Empty bare onOutside={() => closed.push('empty')} />);
    mount(<Deaf name="deaf" />);
    press(document.body);
    expect(closed).toEqual(['lower', 'deaf']);
  });

  test('a lower layer that lacks the option closes along with the top one', () => {
    const Plain = layerOf(api);
    mount(<Plain name="lower" />);
    mount(<Layer name="top" />);
    press(document.body);
    expect(closed.sort()).toEqual(['lower', 'top']);
  });
});

test.each([
  [{ onlyTopmost: true }, {}, []],
  [{}, { onlyTopmost: true }, []],
  [{ onlyTopmost: true }, { onlyTopmost: false }, ['lower']],
])('withOnBlur(%j) with setBlurListener(%j) closes %j beneath another', (options, own, expected) => {
  const Lower = withOnBlur(options)(
    class Lower extends React.Component {
      componentDidMount() {
        this.props.setBlurListener({ ...own, onBlur: () => closed.push('lower') });
      }
      render() {
        return <p />;
      }
    },
  );
  const Top = makeSubject('withOnBlur');
  mount(<Lower />);
  const top = mount(<Top onOutside={() => {}} />);
  press(document.body);
  expect(takeClosed()).toEqual(expected);
  top.render(<div />);
  press(document.body);
  expect(closed).toEqual(['lower']);
});
