import React from 'react';
import ReactDOM from 'react-dom';
import onClickOutside, { withOnBlur } from 'react-onoutside';
import { allBut, APIS, PRESS_APIS, TREE_APIS } from '../support/apis';
import {
  addElement,
  byId,
  describeApis,
  errorsDuring,
  fire,
  has,
  mount,
  press,
  testIf,
  until,
} from '../support/dom';
import { makeSubject } from '../support/subjects';
import { trackListeners } from '../support/trackListeners';

const listeners = trackListeners();
const StrictMode = React.StrictMode ?? 'div';

let onOutside;
beforeEach(() => (onOutside = jest.fn()));

const NEVER = new Promise(() => {});
function Suspender({ isHidden }) {
  if (isHidden) throw NEVER;
  return null;
}

/** Each renders `#hidden` once React has finished hiding the child. */
const HIDERS = [
  [
    'Suspense',
    has.fibers && has.suspense,
    (child, isHidden) => (
      <React.Suspense fallback={<i id="hidden" />}>
        {child}
        <Suspender isHidden={isHidden} />
      </React.Suspense>
    ),
  ],
  [
    'Activity',
    has.activity,
    (child, isHidden) => (
      <React.Activity mode={isHidden ? 'hidden' : 'visible'}>
        {child}
        {isHidden && <i id="hidden" />}
      </React.Activity>
    ),
  ],
];

async function setHidden(root, wrap, child, isHidden) {
  root.render(wrap(child, isHidden));
  await until(() => !!byId('hidden') === isHidden);
}

async function hideAndShow(root, wrap, child) {
  for (const isHidden of [true, false]) await setHidden(root, wrap, child, isHidden);
}

describeApis(APIS)('%s', (api) => {
  const Subject = makeSubject(api);
  /** The one scripted event that this API answers. */
  const type = PRESS_APIS.includes(api) ? 'click' : 'mousedown';

  test('the event that starts the listening does not dismiss, whatever the clock says', () => {
    jest.useFakeTimers({ now: 0 });
    const root = mount(<Subject on={false} onOutside={onOutside} />);
    const open = () => root.render(<Subject onOutside={onOutside} />);
    window.addEventListener(type, open, { capture: true, once: true });
    fire(document.body, type);
    expect(onOutside).not.toHaveBeenCalled();
    fire(document.body, type);
    expect(onOutside).toHaveBeenCalledTimes(1);
  });

  test('a render calls the latest handler, re-attaches nothing and forgets no press', () => {
    const root = mount(<Subject onOutside={() => {}} />);
    const before = listeners();
    fire(document.body, 'pointerdown');
    root.render(<Subject onOutside={onOutside} />);
    for (const type of ['mousedown', 'pointerup', 'mouseup', 'click']) fire(document.body, type);
    expect(onOutside).toHaveBeenCalledTimes(1);
    expect(listeners()).toEqual(before);
  });

  test.each([
    ['unmount', (root) => root.render(<div />)],
    ['disable', (root) => root.render(<Subject on={false} onOutside={onOutside} />)],
  ])('after %s in the middle of an event, nothing is called and no listener is left', (_, stop) => {
    const root = mount(<Subject on={false} onOutside={onOutside} />);
    const atStart = listeners();
    root.render(<Subject onOutside={onOutside} />);
    expect(listeners().length).toBeGreaterThan(atStart.length);
    const onMouseDown = () => stop(root);
    window.addEventListener('mousedown', onMouseDown, true);
    press(document.body);
    window.removeEventListener('mousedown', onMouseDown, true);
    expect(onOutside).not.toHaveBeenCalled();
    expect(listeners()).toEqual(atStart);
  });

  test('it takes its listeners along while another instance goes on', () => {
    const Other = makeSubject('onClickOutside');
    mount(<Other onOutside={onOutside} />);
    const root = mount(<div />);
    const before = listeners();
    root.render(<Subject onOutside={() => {}} />);
    root.render(<div />);
    expect(listeners()).toEqual(before);
    press(document.body);
    expect(onOutside).toHaveBeenCalledTimes(1);
  });

  test('unmounting leaves no timer', () => {
    const Framed = makeSubject(api, { detectIframes: true });
    const root = mount(<Framed onOutside={onOutside} />);
    const [started, cleared] = [jest.spyOn(window, 'setTimeout'), jest.spyOn(window, 'clearTimeout')];
    window.dispatchEvent(new FocusEvent('blur'));
    const timer = started.mock.results[0].value;
    root.render(<div />);
    expect(cleared).toHaveBeenCalledWith(timer);
  });

  test('focus going to an outside iframe is a press there', () => {
    const Framed = makeSubject(api, { detectIframes: true });
    mount(
      <Framed onOutside={onOutside}>
        <iframe id="own" />
      </Framed>,
    );
    for (const frame of [byId('own'), addElement(document.body, 'iframe')]) {
      frame.focus();
      onOutside.mockClear();
      window.dispatchEvent(new FocusEvent('blur'));
      expect(onOutside.mock.calls.map(([event]) => event.type)).toEqual(frame.id ? [] : ['blur']);
    }
  });

  testIf(has.portals && TREE_APIS.includes(api))(
    'the press that first shows it in a frame does not dismiss',
    () => {
      const frame = addElement(document.body, 'iframe').contentDocument;
      const Other = makeSubject('onClickOutside');
      const scene = (container) => (
        <div>
          {ReactDOM.createPortal(<Other onOutside={() => {}} />, frame.body)}
          <Subject bare onOutside={onOutside}>
            {container && ReactDOM.createPortal(<b />, container)}
          </Subject>
        </div>
      );
      const root = mount(scene());
      frame.body.addEventListener('mousedown', () => root.render(scene(frame.body)), { once: true });
      press(frame.body, { detail: 1 });
      expect(onOutside).not.toHaveBeenCalled();
      press(frame.body, { detail: 1 });
      expect(onOutside).toHaveBeenCalledTimes(1);
    },
  );

  test('one event object can be dispatched again', () => {
    mount(<Subject onOutside={onOutside} />);
    const event = fire(byId('subject'), type);
    document.body.dispatchEvent(event);
    document.body.dispatchEvent(event);
    expect(onOutside).toHaveBeenCalledTimes(2);
  });

  test('StrictMode gives one call', () => {
    mount(
      <StrictMode>
        <Subject onOutside={onOutside} />
      </StrictMode>,
    );
    press(document.body);
    expect(onOutside).toHaveBeenCalledTimes(1);
  });

  for (const [name, canHide, wrap] of HIDERS) {
    const testHiding = testIf(canHide);
    // No prop switches withOnBlur.
    const testProp = testIf(canHide && api !== 'withOnBlur');

    testProp(`a prop that changes while ${name} hides it takes effect`, async () => {
      const child = (on) => <Subject on={on} onOutside={onOutside} />;
      const root = mount(wrap(child(false), false));
      root.render(wrap(child(false), true));
      await hideAndShow(root, wrap, child(true));
      press(document.body);
      expect(onOutside).toHaveBeenCalledTimes(1);
    });

    testHiding.each([true, false])(
      `${name} hiding and showing leaves listening as it was (on: %s)`,
      async (on) => {
        const child = <Subject on={on} onOutside={onOutside} />;
        const root = mount(wrap(child, false));
        await hideAndShow(root, wrap, child);
        press(document.body);
        expect(onOutside).toHaveBeenCalledTimes(Number(on));
        root.render(wrap(<Subject onOutside={onOutside} />, false));
        press(document.body);
        expect(onOutside).toHaveBeenCalledTimes(Number(on) + 1);
      },
    );
  }

  test.each(['handler', 'checkInOutside'])('a %s that throws stops no other instance', (part) => {
    const fail = () => {
      throw new Error('broken');
    };
    const Broken = makeSubject(api, part === 'handler' ? {} : { checkInOutside: fail });
    mount(<Broken onOutside={fail} />);
    mount(<Subject onOutside={onOutside} />);
    expect(errorsDuring(() => press(document.body))).toContain('broken');
    expect(onOutside).toHaveBeenCalledTimes(1);
  });
});

describeApis(allBut('useOnBlur'))('%s, with scripted events', (api) => {
  test('each is judged on its own by its target', () => {
    const Subject = makeSubject(api, {
      eventTypes: ['touchstart', 'mousedown', 'click'],
      excludeScrollbar: true,
    });
    mount(<Subject onOutside={onOutside} />);
    fire(byId('subject'), 'pointerdown');
    fire(byId('subject'), 'mousedown');
    document.body.click();
    fire(document.body, 'touchstart');
    fire(document.body, 'mousedown', { clientX: 5000, clientY: 5000 });
    expect(onOutside.mock.calls.map(([event]) => event.type)).toEqual(['click', 'touchstart', 'mousedown']);
  });
});

describe('a child that stops listening as it unmounts', () => {
  let child;
  class Tidy extends React.Component {
    componentDidMount() {
      child = this;
    }
    componentWillUnmount() {
      (this.props.unsetBlurListener ?? this.props.disableOnClickOutside)();
    }
    handleClickOutside = () => onOutside();
    render() {
      return <div />;
    }
  }
  const [Clicks, Blurs] = [onClickOutside(Tidy), withOnBlur()(Tidy)];

  test('still listens in StrictMode', () => {
    mount(
      <StrictMode>
        <Clicks />
      </StrictMode>,
    );
    press(document.body);
    expect(onOutside).toHaveBeenCalledTimes(1);
  });

  testIf(has.strictEffects)('still listens in StrictMode if it is a function', async () => {
    let effectRuns = 0;
    const Wrapped = onClickOutside(function Tidy({ disableOnClickOutside }) {
      React.useEffect(() => {
        effectRuns += 1;
        return disableOnClickOutside;
      }, [disableOnClickOutside]);
      return <div />;
    });
    mount(
      <StrictMode>
        <Wrapped handleClickOutside={onOutside} />
      </StrictMode>,
    );
    await until(() => effectRuns === 2);
    press(document.body);
    expect(onOutside).toHaveBeenCalledTimes(1);
  });

  for (const [name, canHide, wrap] of HIDERS) {
    const testHiding = testIf(canHide);

    testHiding(`still listens after ${name} hid it`, async () => {
      const root = mount(wrap(<Blurs />, false));
      child.props.setBlurListener(onOutside);
      await hideAndShow(root, wrap, <Blurs />);
      press(document.body);
      expect(onOutside).toHaveBeenCalledTimes(1);
    });

    testHiding.each(['before', 'while'])(
      `stays off if it was switched off %s ${name} hid it`,
      async (when) => {
        const root = mount(wrap(<Clicks />, false));
        if (when === 'before') child.props.disableOnClickOutside();
        await setHidden(root, wrap, <Clicks />, true);
        if (when === 'while') child.props.disableOnClickOutside();
        await setHidden(root, wrap, <Clicks />, false);
        press(document.body);
        expect(onOutside).not.toHaveBeenCalled();
        child.props.enableOnClickOutside();
        press(document.body);
        expect(onOutside).toHaveBeenCalledTimes(1);
      },
    );
  }
});
