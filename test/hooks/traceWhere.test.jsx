import React from 'react';
import { ClickOutside, useOnBlur, useOutsideClick } from 'react-onoutside';
import { mount } from '../support/dom';

const ignore = () => {};
const Paper = ({ paperRef, ...props }) => <div ref={paperRef} {...props} />;

function placesInTrace(element) {
  const debug = jest.spyOn(console, 'debug').mockImplementation(ignore);
  mount(element);
  globalThis.REACT_ONOUTSIDE_DEBUG = true;
  document.body.click();
  delete globalThis.REACT_ONOUTSIDE_DEBUG;
  return debug.mock.calls.map(([line]) => line.split('. Where: ')[1]);
}

describe.each([
  ['useOutsideClick', (render) => render(useOutsideClick({ handler: ignore }))],
  ['useOnBlur', (render) => render(useOnBlur({ onBlur: ignore }))],
  ['ClickOutside', (render) => <ClickOutside onClick={ignore}>{render()}</ClickOutside>],
])('a trace line of %s ends with', (_, useApi) => {
  test('the component that uses it, not the one that renders its element', () => {
    const Dialog = () => useApi((ref) => <Paper paperRef={ref} />);
    const Sidebar = () => useApi((ref) => <Paper paperRef={ref} />);
    expect(placesInTrace([<Dialog key="a" />, <Sidebar key="b" />])).toEqual(['Dialog', 'Sidebar']);
  });

  test('that component while it renders nothing', () => {
    const Closed = () => useApi(() => null);
    expect(placesInTrace(<Closed />)).toEqual(['Closed']);
  });

  const Ht = () => useApi((ref) => <ul ref={ref} className="menu open" />);

  test('the nearest named component, if its own name is minified', () => {
    const Toolbar = () => <Ht />;
    expect(placesInTrace(<Toolbar />)).toEqual(['Toolbar']);
  });

  test('its element, if no component has a name', () => {
    expect(placesInTrace(<Ht />)).toEqual(['<ul class="menu open">']);
  });
});
