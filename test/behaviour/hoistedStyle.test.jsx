import React from 'react';
import ReactDOM from 'react-dom';
import onClickOutside from 'react-onoutside';
import { addElement, byId, mount, press, testIf } from '../support/dom';

const PLACES = {
  'the main document': () => document.body,
  'an iframe': () => addElement(document.body, 'iframe').contentDocument.body,
  'a shadow root': () => addElement().attachShadow({ mode: 'open' }),
};

class Menu extends React.Component {
  render() {
    const { href, isOpen } = this.props;
    return [<style key="style" href={href} precedence="low" />, isOpen && <p key="menu" id="menu" />];
  }
}

// Only React 19 moves styles, and it came with `preinit`.
describe.each(Object.keys(PLACES))('a style that React has moved to the top of %s', (place) => {
  function show(isOpen, config) {
    const Wrapped = onClickOutside(Menu, config);
    const [container, wrapper, onOutside] = [addElement(PLACES[place]()), React.createRef(), jest.fn()];
    const render = (props) => (
      <Wrapped ref={wrapper} href={place} handleClickOutside={onOutside} {...props} />
    );
    const root = mount(render({ isOpen }), container);
    expect(container.getRootNode().querySelector('style')).not.toBeNull();
    return { container, wrapper, onOutside, open: () => root.render(render({ isOpen: true })) };
  }

  testIf(ReactDOM.preinit)("is not the component's first node", () => {
    const { container, wrapper, onOutside } = show(true, { boundary: 'node' });
    expect(wrapper.current.componentNode).toBe(byId('menu', container));
    press(byId('menu', container));
    press(document.body);
    expect(onOutside.mock.calls.map(([event]) => event.target)).toEqual([document.body]);
  });

  testIf(ReactDOM.preinit)('does not count as showing something', () => {
    const { onOutside, open } = show(false);
    press(document.body);
    expect(onOutside).not.toHaveBeenCalled();
    open();
    press(document.body);
    expect(onOutside).toHaveBeenCalledTimes(1);
  });
});

testIf(ReactDOM.preinit)("an app's own data-precedence attribute hides no element in a shadow root", () => {
  const onOutside = jest.fn();
  const Wrapped = onClickOutside(() => <p data-precedence="high" />);
  mount(<Wrapped handleClickOutside={onOutside} />, PLACES['a shadow root']());
  press(document.body);
  expect(onOutside).toHaveBeenCalledTimes(1);
});
