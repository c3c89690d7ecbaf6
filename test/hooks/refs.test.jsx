import React from 'react';
import ReactDOM from 'react-dom';
import { useOnBlur } from 'react-onoutside';
import { addElement, byId, escape, mount } from '../support/dom';
import { heard, HOOKS, Lazy, outsideAmong } from './subjects';

describe.each(HOOKS)('%s', (_, useHook) => {
  test('the ref option takes elements, alone or among refs and nulls', () => {
    const [form, other] = [addElement(document.body, 'form'), addElement()];
    Object.assign(form, { id: 'form', current: other });
    other.id = 'other';
    const Menu = ({ given }) => (useHook({ ref: given }), null);
    const root = mount(<Menu given={[null, null]} />);
    expect(outsideAmong('form')).toEqual([]);
    root.render(<Menu given={form} />);
    expect(outsideAmong('form', 'other')).toEqual(['other', 'body']);
    root.render(<Menu given={[form, null, { current: other }]} />);
    expect(outsideAmong('form', 'other')).toEqual(['body']);
  });

  describe.each([
    ['itself', (ref) => ref],
    ['in a lasting merged ref', (ref, lasting) => lasting],
    ['in a merged ref that each render makes anew', (ref) => (element) => void ref(element)],
  ])('the returned ref %s', (_, pass) => {
    /** Of the letters in `shown`, those in `on` have the ref. */
    function Items({ shown, on = shown }) {
      const ref = useHook();
      const lasting = React.useCallback((element) => void ref(element), [ref]);
      return [...shown].map((id) => (
        <p key={id} id={id} ref={on.includes(id) ? pass(ref, lasting) : undefined} />
      ));
    }

    test.each([
      ['is on two elements', [['ab']], ['body']],
      ['loses the first of two', [['ab'], ['b']], ['body']],
      ['loses the second of two', [['ab'], ['a']], ['body']],
      ['loses both', [['ab'], ['a'], ['']], []],
      ['is on a step that leaves after the next has come', [['a'], ['ab'], ['b'], ['bc'], ['c']], ['body']],
      [
        'moves to another element',
        [
          ['ab', 'a'],
          ['ab', 'b'],
        ],
        ['a', 'body'],
      ],
      [
        'moves there and back',
        [
          ['ab', 'a'],
          ['ab', 'b'],
          ['ab', 'a'],
        ],
        ['b', 'body'],
      ],
      ['leaves the first of two that stay', [['ab'], ['ab', 'b']], ['a', 'body']],
      ['leaves the second of two that stay', [['ab'], ['ab', 'a'], ['ab', 'a']], ['b', 'body']],
      [
        'moves on while it stays on a third',
        [
          ['abc', 'ac'],
          ['abc', 'bc'],
        ],
        ['a', 'body'],
      ],
      ['leaves all', [['ab'], ['ab', '']], []],
    ])('%s', (_, renders, outside) => {
      const root = mount(<Items shown="" />);
      for (const [shown, on] of renders) root.render(<Items shown={shown} on={on} />);
      expect(outsideAmong('a', 'b', 'c')).toEqual(outside);
    });
  });

  test('it stays on a toggle when it leaves a button that merges it anew, and that renders again', () => {
    const Row = ({ given }) => (
      <b id="row" ref={React.useMemo(() => (element) => void given?.(element), [given])} />
    );
    function Menu({ isOn }) {
      const ref = useHook();
      return [<p key="toggle" id="toggle" ref={ref} />, <Row key="row" given={isOn ? ref : null} />];
    }
    const root = mount(<Menu isOn />);
    root.render(<Menu />);
    root.render(<Menu />);
    expect(outsideAmong('toggle', 'row')).toEqual(['row', 'body']);
  });

  test('it stays on a toggle while Suspense hides its other element', () => {
    function Menu(props) {
      const ref = useHook();
      return (
        <>
          <p id="toggle" ref={ref} />
          <React.Suspense fallback={null}>
            <p ref={ref}>
              <Lazy {...props} />
            </p>
          </React.Suspense>
        </>
      );
    }
    mount(<Menu />).render(<Menu suspends />);
    expect(outsideAmong('toggle')).toEqual(['body']);
  });

  test('two elements are inside although the first is put into the page only later', () => {
    const container = document.createElement('div');
    function Menu() {
      const ref = useHook();
      return (
        <>
          {ReactDOM.createPortal(<p id="popup" ref={ref} />, container)}
          <p id="toggle" ref={ref} />
        </>
      );
    }
    mount(<Menu />);
    addElement().append(container);
    expect(outsideAmong('popup', 'toggle')).toEqual(['body']);
  });

  test('code that calls the ref itself replaces an element that has gone, or that has no callback ref', () => {
    let ref;
    function Menu({ step }) {
      ref = useHook();
      return (
        <>
          <p id="a" ref={React.useRef()} />
          <p id="b" ref={React.useRef()} />
          {step && <p id="step" key={step} ref={keep} />}
        </>
      );
    }
    const keep = () => {};
    const root = mount(<Menu />);
    for (const id of ['a', 'b']) ref(byId(id));
    expect(outsideAmong('a', 'b')).toEqual(['a', 'body']);
    ref(null);
    for (const step of ['first', 'second', null]) {
      root.render(<Menu step={step} />);
      ref(byId('step'));
    }
    expect(outsideAmong('a', 'b')).toEqual([]);
  });

  describe('an effect that passes it an anchor with a callback ref of its own', () => {
    const keep = () => {};

    function mountAnchors() {
      function Menu({ anchor }) {
        const ref = useHook();
        React.useLayoutEffect(() => void ref(byId(anchor)), [ref, anchor]);
        return ['a', 'b', 'c'].map((id) => <p key={id} id={id} ref={keep} />);
      }
      const root = mount(null);
      return (...anchors) => anchors.forEach((anchor) => root.render(<Menu anchor={anchor} />));
    }

    test.each([
      [['a', 'b', 'none'], []],
      [['a', 'b', 'c', 'none'], []],
      [
        ['a', 'b', 'none', 'c'],
        ['a', 'b', 'body'],
      ],
      [
        ['a', 'b', 'none', 'a'],
        ['b', 'c', 'body'],
      ],
      [['a', 'b', 'none', 'c', 'none'], []],
    ])('lets go of them all at null, in %j', (anchors, outside) => {
      mountAnchors()(...anchors);
      expect(outsideAmong('a', 'b', 'c')).toEqual(outside);
    });

    test('leaves Escape to the layer beneath after null', () => {
      const beneath = jest.fn();
      const Layer = () => <p ref={useOnBlur({ onBlur: beneath })} />;
      mount(<Layer />);
      mountAnchors()('a', 'b', 'none');
      escape();
      expect([beneath.mock.calls.length, heard.mock.calls.length]).toEqual([1, 0]);
    });
  });

  test('null lets go of earlier elements without a render too', async () => {
    let ref;
    const keep = () => {};
    const Menu = () => ((ref = useHook()), ['a', 'b'].map((id) => <p key={id} id={id} ref={keep} />));
    mount(<Menu />);
    for (const element of [byId('a'), byId('b'), null]) ref(element);
    expect(outsideAmong('a', 'b')).toEqual([]);
    await Promise.resolve();
    ref(byId('a'));
    expect(outsideAmong('a', 'b')).toEqual(['b', 'body']);
  });

  test('it stays on a toggle when StrictMode, and then Suspense, take it off two elements and put it back', async () => {
    function Menu({ isOpen, suspends }) {
      const ref = useHook();
      return (
        <React.StrictMode>
          <p id="toggle" ref={ref} />
          <React.Suspense fallback={null}>
            {isOpen && ['a', 'b'].map((id) => <p key={id} id={id} ref={ref} />)}
            <Lazy suspends={suspends} />
          </React.Suspense>
        </React.StrictMode>
      );
    }
    const root = mount(<Menu />);
    for (const suspends of [false, true, true, false]) {
      root.render(<Menu isOpen suspends={suspends} />);
      await Promise.resolve();
      expect(outsideAmong('toggle')).toEqual(['body']);
    }
    expect(outsideAmong('a', 'b')).toEqual(['body']);
  });

  test('null leaves it on two elements that both have it as their ref prop', () => {
    let ref;
    const Menu = () => ((ref = useHook()), ['a', 'b'].map((id) => <p key={id} id={id} ref={ref} />));
    mount(<Menu />);
    ref(null);
    expect(outsideAmong('a', 'b')).toEqual(['body']);
  });

  test('it stays on a toggle when it moves between imperative handles, or leaves them', async () => {
    const Field = React.forwardRef(({ id }, ref) => {
      const inner = React.useRef();
      React.useImperativeHandle(ref, () => inner.current);
      return <input id={id} ref={inner} />;
    });
    function Menu({ active }) {
      const ref = useHook();
      const fields = ['a', 'b'].map((id) => <Field key={id} id={id} ref={id === active ? ref : null} />);
      return [<p key="toggle" id="toggle" ref={ref} />, ...fields];
    }
    const root = mount(<Menu />);
    for (const [active, outside] of [
      ['a', ['b', 'body']],
      ['b', ['a', 'body']],
      [null, ['a', 'b', 'body']],
    ]) {
      root.render(<Menu active={active} />);
      await Promise.resolve();
      expect(outsideAmong('toggle', 'a', 'b')).toEqual(outside);
    }
  });

  test('it stays on two elements when Suspense hides and shows a third that merges it anew', async () => {
    function Menu(props) {
      const ref = useHook();
      return (
        <>
          <p id="a" ref={ref} />
          <p id="b" ref={ref} />
          <React.Suspense fallback={null}>
            <p id="c" ref={(element) => void ref(element)} />
            <Lazy {...props} />
          </React.Suspense>
        </>
      );
    }
    const root = mount(<Menu />);
    for (const suspends of [true, false, false]) {
      root.render(<Menu suspends={suspends} />);
      await Promise.resolve();
    }
    expect(outsideAmong('a', 'b', 'c')).toEqual(['body']);
  });

  test('a handle that is no object breaks nothing', () => {
    function Menu() {
      React.useImperativeHandle(useHook(), () => 'a handle');
      return <p id="menu" ref={useHook()} />;
    }
    mount(<Menu />);
    mount(<Menu />).render(<p />);
    expect(outsideAmong('menu')).toEqual(['body']);
  });

  test('a ref that holds a class instance prints nothing at mount, nor for scripted events', () => {
    class Legacy extends React.Component {
      render() {
        return <p />;
      }
    }
    function Menu({ hasElement }) {
      const element = React.useRef();
      return [
        <Legacy key="legacy" ref={useHook({ ref: element })} />,
        hasElement && <p key="p" ref={element} />,
      ];
    }
    const root = mount(<Menu />);
    expect([outsideAmong(), takePrinted()]).toEqual([[], []]);
    root.render(<Menu hasElement />);
    expect([outsideAmong(), takePrinted()]).toEqual([['body'], []]);
  });
});
