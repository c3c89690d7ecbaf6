// In src the wrappers are native classes, so these tests also fail if a project runs src by mistake.
import React from 'react';
import { onClickOutside, withOnBlur } from 'react-onoutside';
import { byId, mount, press } from '../support/dom';

class Menu extends React.Component {
  componentDidMount() {
    this.props.setBlurListener?.(this.props.handleClickOutside);
  }
  render() {
    return <p id="menu" />;
  }
}

function nativeSubclassOf(Wrapper) {
  return class extends Wrapper {};
}

/** As Radium and react-css-modules do it: they call the wrapper without `new`. */
function es5SubclassOf(Wrapper) {
  function Subclass(props) {
    return Wrapper.call(this, props) || this;
  }
  Object.setPrototypeOf(Subclass, Wrapper);
  Object.setPrototypeOf(Subclass.prototype, Wrapper.prototype);
  return Subclass;
}

describe.each([
  ['onClickOutside', onClickOutside(Menu)],
  ['withOnBlur', withOnBlur()(Menu)],
])("%s's wrapper", (_, Wrapper) => {
  test.each([
    ['a native', nativeSubclassOf],
    ['an ES5', es5SubclassOf],
  ])('works as the base of %s class', (_, subclassOf) => {
    const Subclass = subclassOf(Wrapper);
    const handler = jest.fn();
    mount(<Subclass handleClickOutside={handler} />);
    press(byId('menu'));
    press(document.body);
    expect(handler.mock.calls.map(([event]) => event.target)).toEqual([document.body]);
  });

  test('can be called on an object that does not inherit from it', () => {
    const borrower = {};
    Wrapper.call(borrower, { id: 'one' });
    expect(borrower.props).toEqual({ id: 'one' });
  });
});
