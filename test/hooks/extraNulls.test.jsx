import React from 'react';
import { byId, has, mount, testIf } from '../support/dom';
import { HOOKS, Lazy, outsideAmong } from './subjects';

const Plain = React.forwardRef((props, ref) => <button {...props} ref={ref} />);

/** As a component library's button, which merges the ref with its own. */
const Merging = React.forwardRef((props, ref) => (
  <button {...props} ref={React.useCallback((element) => void ref?.(element), [ref])} />
));

/** It clears the ref before each call but the first, so it passes `null` twice as it unmounts. */
const Textarea = React.forwardRef((props, ref) => {
  const hasCalled = React.useRef();
  function merged(element) {
    if (hasCalled.current) ref(null);
    hasCalled.current = true;
    ref(element);
  }
  return <textarea {...props} ref={React.useCallback(merged, [ref])} />;
});

const Popup = React.forwardRef(({ isOpen }, ref) => {
  const box = React.useRef(null);
  React.useImperativeHandle(ref, () => box.current);
  return isOpen ? <p id="popup" ref={box} /> : null;
});

describe.each(HOOKS)("%s's returned ref", (_, useHook) => {
  /** Renders buttons that have the ref, and `other(ref, step)` for each step. Gives what is outside after each. */
  async function outsideAfterEach(steps, Button, ids, other, Around = React.Fragment) {
    function Menu({ step }) {
      const ref = useHook();
      return (
        <>
          {ids.map((id) => (
            <Button key={id} id={id} ref={ref} />
          ))}
          {other(ref, step)}
        </>
      );
    }
    const root = mount(null);
    const results = [];
    for (const step of steps) {
      root.render(
        <Around>
          <Menu step={step} />
        </Around>,
      );
      await Promise.resolve();
      results.push(outsideAmong(...ids, 'popup').join());
    }
    return results;
  }

  const TWO_PLAIN = ['two plain buttons', Plain, ['a', 'b']];
  const BUTTONS = [
    TWO_PLAIN,
    ['two buttons that merge it', Merging, ['a', 'b']],
    ['one plain button', Plain, ['a']],
  ];
  const ON_AND_OFF = [true, false, true, false, false];
  const ONLY_THE_BODY = ON_AND_OFF.map(() => 'body');

  describe.each([
    ['', React.Fragment],
    ['in StrictMode', React.StrictMode],
  ])('%s', (_, Around) => {
    // React 19's StrictMode calls each ref again as it mounts, which makes the textarea pass null before it has left.
    // Beside buttons that merge the ref, that is a known limit.
    const repeatsRefs = Around === React.StrictMode && !!React.use;
    const buttonsBesideTextarea = BUTTONS.filter(([, Button]) => !repeatsRefs || Button === Plain);

    test.each(buttonsBesideTextarea)(
      'stays on %s when a textarea passes null twice',
      async (_, ...buttons) => {
        const textarea = (ref, isOn) => isOn && <Textarea id="popup" ref={ref} />;
        expect(await outsideAfterEach(ON_AND_OFF, ...buttons, textarea, Around)).toEqual(ONLY_THE_BODY);
      },
    );

    test.each(BUTTONS)('stays on %s when a panel with an inline ref suspends', async (_, ...buttons) => {
      const panel = (ref, isShown) => (
        <React.Suspense fallback={null}>
          <p id={isShown ? 'popup' : 'hidden'} ref={(element) => void ref(element)} />
          <Lazy suspends={!isShown} />
        </React.Suspense>
      );
      const results = await outsideAfterEach(ON_AND_OFF, ...buttons, panel, Around);
      expect(results.filter((_, step) => ON_AND_OFF[step])).toEqual(['body', 'body']);
      // No user can click the hidden panel.
      expect(results.map((result) => result.replace('popup,', ''))).toEqual(ONLY_THE_BODY);
    });

    test.each([TWO_PLAIN])("stays on %s beside a closed popup's handle", async (_, ...buttons) => {
      const popup = (ref, isClosed) => <Popup isOpen={!isClosed} ref={ref} />;
      expect(await outsideAfterEach(ON_AND_OFF, ...buttons, popup, Around)).toEqual(ONLY_THE_BODY);
    });
  });

  test('stays on buttons that merge it when null follows an element with no callback ref', async () => {
    const popup = (ref, isOpen) => isOpen && <Popup isOpen ref={ref} />;
    expect(await outsideAfterEach(ON_AND_OFF, Merging, ['a', 'b'], popup)).toEqual(ONLY_THE_BODY);
  });

  describe.each(['useEffect', 'useLayoutEffect'])("called in a child's %s", (useEffect) => {
    function Caller({ given, ids, onDone }) {
      React[useEffect](() => {
        for (const id of ids) given(byId(id));
        onDone();
      }, [given, ids, onDone]);
      return null;
    }

    async function outsideAfterCalls(ids, content) {
      await new Promise((onDone) => {
        function Menu() {
          const ref = useHook();
          return (
            <>
              {content(ref)}
              <Caller given={ref} ids={ids} onDone={onDone} />
            </>
          );
        }
        mount(<Menu />);
      });
      return outsideAmong('a', 'b');
    }

    const anchors = () => ['a', 'b'].map((id) => <Merging key={id} id={id} />);

    test.each([
      [['a', 'b'], ['body']],
      [['a', 'b', 'none'], []],
    ])('with %j, these are outside: %j', async (ids, outside) => {
      expect(await outsideAfterCalls(ids, anchors)).toEqual(outside);
    });

    test.each([
      [[], ['body']],
      [['none'], []],
    ])('with %j, while it has only ever been on one element, these are outside: %j', async (ids, outside) => {
      expect(await outsideAfterCalls(ids, (ref) => <Plain id="a" ref={ref} />)).toEqual(outside);
    });
  });

  testIf(has.strictEffects)(
    'has no element once Suspense has hidden a textarea, and then the buttons',
    async () => {
      function Menu({ hidden }) {
        const ref = useHook();
        return (
          <React.Suspense fallback={null}>
            <Plain ref={ref} />
            <Plain ref={ref} />
            <Lazy suspends={hidden > 1} />
            <React.Suspense fallback={null}>
              <Textarea ref={ref} />
              <Lazy suspends={hidden > 0} />
            </React.Suspense>
          </React.Suspense>
        );
      }
      const root = mount(<Menu hidden={0} />);
      const results = [];
      for (const hidden of [1, 2, 0]) {
        root.render(<Menu hidden={hidden} />);
        await Promise.resolve();
        results.push(outsideAmong());
      }
      expect(results).toEqual([['body'], [], ['body']]);
    },
  );

  test('lets go of an anchor at null, although Suspense has hidden that anchor before', async () => {
    function Menu({ suspends, isAnchored }) {
      const ref = useHook();
      React.useLayoutEffect(() => void ref(isAnchored ? byId('a') : null), [ref, isAnchored]);
      return (
        <React.Suspense fallback={null}>
          <Plain id="b" ref={ref} />
          <Merging id="a" />
          <Lazy suspends={suspends} />
        </React.Suspense>
      );
    }
    const root = mount(<Menu isAnchored />);
    for (const suspends of [true, false]) {
      root.render(<Menu isAnchored suspends={suspends} />);
      await Promise.resolve();
    }
    expect(outsideAmong('a', 'b')).toEqual(['body']);
    root.render(<Menu />);
    expect(outsideAmong('a', 'b')).toEqual(['a', 'body']);
  });

  test('stays on a button that merges it, if a textarea unmounts while Suspense hides that button', async () => {
    function Menu({ suspends, hasTextarea }) {
      const ref = useHook();
      return (
        <>
          <React.Suspense fallback={null}>
            <Merging id="a" ref={ref} />
            <Lazy suspends={suspends} />
          </React.Suspense>
          <Plain id="b" ref={ref} />
          {hasTextarea && <Textarea ref={ref} />}
        </>
      );
    }
    const root = mount(<Menu hasTextarea />);
    for (const props of [{ suspends: true, hasTextarea: true }, { suspends: true }, {}]) {
      root.render(<Menu {...props} />);
      await Promise.resolve();
    }
    expect(outsideAmong('a', 'b')).toEqual(['body']);
  });

  /** How often the hook asks for `isConnected` as Suspense shows so many textareas and plain buttons again. */
  async function readsToShow(count) {
    function Menu(props) {
      const ref = useHook();
      const many = (Type) => Array.from({ length: count }, (_, key) => <Type key={key} ref={ref} />);
      return (
        <React.Suspense fallback={null}>
          {many(Textarea)}
          {many(Plain)}
          <Lazy {...props} />
        </React.Suspense>
      );
    }
    const root = mount(<Menu />);
    root.render(<Menu suspends />);
    await Promise.resolve();
    const spy = jest.spyOn(Node.prototype, 'isConnected', 'get');
    root.render(<Menu />);
    const reads = spy.mock.calls.length;
    spy.mockRestore();
    expect(outsideAmong()).toEqual(['body']);
    root.unmount();
    return reads;
  }

  testIf(has.strictEffects)('costs linear time as Suspense shows many elements again', async () => {
    expect(await readsToShow(40)).toBeLessThan(2.5 * (await readsToShow(20)));
  });

  test('has no element while Suspense hides all that have it, and has them again afterwards', async () => {
    function Menu(props) {
      const ref = useHook();
      return (
        <React.Suspense fallback={null}>
          <p id="a" ref={ref} />
          <p id="b" ref={ref} />
          <Lazy {...props} />
        </React.Suspense>
      );
    }
    const root = mount(<Menu />);
    root.render(<Menu suspends />);
    await Promise.resolve();
    // Before React 18, a hidden element keeps its ref.
    expect(outsideAmong()).toEqual(has.strictEffects ? [] : ['body']);
    root.render(<Menu />);
    expect(outsideAmong('a', 'b')).toEqual(['body']);
  });
});
