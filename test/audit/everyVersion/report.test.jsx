import React from 'react';
import { withOnBlur } from 'react-onoutside';
import { addElement, byId, fire, has, mount, testIf, until } from '../../support/dom';
import { down, Menu, portal } from '../menu';
import { freshOnClickOutside, newRows, takeLines } from '../packages';

const StrictMode = React.StrictMode ?? 'div';
const UNUSED = {
  name: 'OnClickOutside(Menu)',
  where: '',
  mounts: 0,
  compared: 0,
  places: [],
  differences: [],
};

let onClickOutside, Wrapped;
beforeEach(() => {
  onClickOutside = freshOnClickOutside();
  Wrapped = onClickOutside(Menu);
});

const named = (displayName) => Object.assign(({ children }) => children, { displayName });
const [App, Toolbar] = ['App', 'Toolbar'].map(named);

describe('mounts', () => {
  test('a component that never mounts has a row', () => {
    expect(newRows()).toEqual([UNUSED]);
  });

  test('counts each instance once, in StrictMode too, and no render', () => {
    const element = (key) => (
      <StrictMode>
        <Wrapped />
        <Wrapped key={key} disableOnClickOutside />
      </StrictMode>
    );
    const root = mount(element('first'));
    root.render(element('first'));
    expect(newRows()).toMatchObject([{ mounts: 2, compared: 0 }]);
    root.render(element('second'));
    root.render(<p />);
    expect(newRows()).toMatchObject([{ mounts: 3 }]);
  });

  testIf(has.suspense)('does not count that Suspense shows it again', async () => {
    let load;
    const Late = React.lazy(() => new Promise((resolve) => (load = resolve)));
    const element = (sibling) => (
      <React.Suspense fallback={null}>
        <Wrapped />
        {sibling}
      </React.Suspense>
    );
    mount(element(null)).render(element(<Late />));
    await until(() => load);
    load({ default: () => <p id="late" /> });
    await until(() => byId('late'));
    expect(newRows()).toMatchObject([{ mounts: 1 }]);
  });

  testIf(has.activity)('counts an instance in Activity once, when it first shows', async () => {
    const root = mount(null);
    const counts = [];
    for (const mode of ['hidden', 'visible', 'hidden', 'visible']) {
      root.render(
        <React.Activity mode={mode}>
          <Wrapped />
          <i id={mode} />
        </React.Activity>,
      );
      await until(() => byId(mode));
      counts.push(newRows()[0].mounts);
    }
    expect(counts).toEqual([0, 1, 1, 1]);
  });
});

test('compared counts the events that either package would call for, once for all instances', () => {
  const Clicked = onClickOutside(Menu, { eventTypes: 'click' });
  mount(<Wrapped />);
  down('#menu');
  expect(newRows()).toMatchObject([{ compared: 0 }, { compared: 0 }]);
  for (const Component of [Wrapped, Clicked]) mount(<Component />);
  document.body.dispatchEvent(down());
  fire(document.body, 'click');
  fire(document.body, 'keydown');
  expect(newRows()).toMatchObject([{ compared: 2 }, { compared: 3 }]);
  expect(takeLines()).toHaveLength(1);
});

describe('places', () => {
  const [Search, Sidebar] = ['Search', 'Sidebar'].map(named);

  function mountInThreePlaces() {
    mount(
      <App>
        <div>
          <Toolbar>
            <div>
              <Wrapped />
              <Wrapped>
                <p className="other" />
              </Wrapped>
            </div>
          </Toolbar>
          <Search>
            <Wrapped disableOnClickOutside />
          </Search>
          <Sidebar>
            <Wrapped>
              <p id="filter" className="filter" />
            </Wrapped>
          </Sidebar>
        </div>
      </App>,
    );
  }

  test('each counts its own mounts, and each event once', () => {
    mountInThreePlaces();
    down();
    down('#filter');
    expect(newRows()).toMatchObject([{ where: 'App > Toolbar, at <div>', mounts: 4, compared: 2 }]);
    expect(newRows()[0].places).toEqual([
      { where: 'App > Toolbar', mounts: 2, compared: 2 },
      { where: 'App > Search', mounts: 1, compared: 0 },
      { where: 'App > Sidebar', mounts: 1, compared: 1 },
    ]);
  });

  test("are told apart above a library's own components too", () => {
    const inLibrary = ['Picker', 'Floating', 'Popper', 'TabLoop']
      .map(named)
      .reduceRight((child, Type) => <Type>{child}</Type>, <Wrapped />);
    for (const Page of [Search, Sidebar]) mount(<Page>{inLibrary}</Page>);
    expect(newRows()[0].places.map(({ where }) => where)).toEqual([
      'Search > Picker > Floating > Popper > TabLoop',
      'Sidebar > Picker > Floating > Popper > TabLoop',
    ]);
  });

  test('a line names the place of the instance that met it', () => {
    mount(
      <Toolbar>
        <Wrapped disableOnClickOutside />
      </Toolbar>,
    );
    mount(
      <Sidebar>
        <Wrapped excludeScrollbar>
          <p className="filter" />
        </Wrapped>
      </Sidebar>,
    );
    down();
    expect(takeLines()).toEqual([expect.stringMatching(/Where: Sidebar, at <p class="filter">$/)]);
  });
});

describe('where', () => {
  function whereOf(element, container) {
    mount(element, container);
    return newRows()[0].where;
  }

  test('has the components around the first mount, and the classes of its element', () => {
    const Minified = ['r', 'Ht', 't2', '_class'].map(named);
    const menu = (
      <Wrapped>
        <ul className=" menu  is-open" />
      </Wrapped>
    );
    mount(
      <App>
        <div className="page">
          <p />
          <Toolbar>
            {Minified.reduce(
              (child, Type) => (
                <Type>{child}</Type>
              ),
              menu,
            )}
          </Toolbar>
        </div>
      </App>,
    );
    expect(whereOf(<Wrapped />)).toBe('App > Toolbar, at <ul class="menu is-open">');
  });

  test('has only the nearest components', () => {
    const types = ['First', 'Second', 'Third', 'Fourth', 'Fifth'].map(named);
    const element = types.reduceRight((child, Type) => <Type>{child}</Type>, <Wrapped />);
    expect(whereOf(element)).toBe('Second > Third > Fourth > Fifth, at <div>');
  });

  test.each([
    [
      'an element within it',
      <p>
        <b />
        <svg className="icon" />
      </p>,
      'around <svg class="icon">',
    ],
    ['an element around it', <p />, 'inside <nav class="bar">'],
    ['an element around it, while it renders nothing', null, 'inside <nav class="bar">'],
  ])('has the classes of %s', (_, children, expected) => {
    expect(
      whereOf(
        <nav className="bar">
          <div>
            <Wrapped>{children}</Wrapped>
          </div>
        </nav>,
      ),
    ).toBe(expected);
  });

  test('has the classes of the container, for a root that renders nothing', () => {
    const container = Object.assign(addElement(), { className: 'widget' });
    expect(whereOf(<Wrapped>{null}</Wrapped>, container)).toBe('inside <div class="widget">');
  });

  testIf(has.fragments)("has the classes of a fragment's later node", () => {
    expect(
      whereOf(
        <Wrapped>
          <p />
          <p className="panel" />
        </Wrapped>,
      ),
    ).toBe('at <p class="panel">');
  });

  testIf(has.portals)('has the classes of what it renders through a portal', () => {
    expect(
      whereOf(
        <App>
          <Wrapped>{portal(<p className="dialog" />)}</Wrapped>
        </App>,
      ),
    ).toBe('App, at <p class="dialog">');
  });

  testIf(has.portals)('has the classes around its element in a portal', () => {
    const Other = onClickOutside(Menu);
    const layer = Object.assign(addElement(), { className: 'layer' });
    mount(
      <App>
        <nav className="bar">
          {portal(
            <Toolbar>
              <Wrapped>{null}</Wrapped>
            </Toolbar>,
            layer,
          )}
          {portal(
            <Toolbar>
              <Other />
            </Toolbar>,
          )}
        </nav>
      </App>,
    );
    // Preact 10 keeps no link from a portal's content to the components above it.
    const names = globalThis.version === 'preact-10' ? 'Toolbar' : 'App > Toolbar';
    expect(newRows().map(({ where }) => where)).toEqual([
      `${names}, inside <div class="layer">`,
      `${names}, at <div>`,
    ]);
  });

  testIf(has.fibers && has.memo)(
    'names memo and forwardRef, and goes on above a nested root, but names no context',
    () => {
      const Context = Object.assign(React.createContext(), { displayName: 'Theme' });
      const Field = React.memo(
        React.forwardRef(function Field({ children }, ref) {
          return <div ref={ref}>{children}</div>;
        }),
      );
      mount(
        <App>
          <div id="host" />
        </App>,
      );
      const element = (
        <Field>
          <Context.Provider value={1}>
            <Wrapped />
          </Context.Provider>
        </Field>
      );
      expect(whereOf(element, addElement(byId('host')))).toBe('App > Field, at <div>');
    },
  );

  test("never has a wrapper's name, not within another name or a class either", () => {
    const Outer = onClickOutside(Toolbar);
    const Renamed = Object.assign(onClickOutside(App), { displayName: 'Renamed' });
    const Blurred = withOnBlur()(named('Field'));
    const Styled = named('WithStyles(OnClickOutside(Menu))');
    const menu = (
      <Wrapped>
        <p className="OnClickOutside(Menu)-root-1" />
      </Wrapped>
    );
    expect(
      whereOf(
        <Renamed>
          <Outer>
            <Blurred>
              <Styled>{menu}</Styled>
            </Blurred>
          </Outer>
        </Renamed>,
      ),
    ).toBe('App > Toolbar > Field, at <p class="(Menu)-root-1">');
  });
});
