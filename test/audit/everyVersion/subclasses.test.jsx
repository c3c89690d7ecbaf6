import React from 'react';
import { mount } from '../../support/dom';
import { down } from '../menu';
import { freshOnClickOutside, takeLines } from '../packages';

/** As Radium extends a native class: React gets a copy of the instance that the arrow functions are bound to. */
function extendByCopying(Wrapped) {
  function Copy(props) {
    Object.assign(this, new Wrapped(props));
  }
  Copy.prototype = Object.create(Wrapped.prototype, { constructor: { value: Copy } });
  return Object.setPrototypeOf(Copy, Wrapped);
}

const extendWithOwnRender = (Wrapped) =>
  class extends Wrapped {
    render() {
      const { enableOnClickOutside, disableOnClickOutside } = this;
      return React.createElement(Wrapped.getClass(), { enableOnClickOutside, disableOnClickOutside });
    }
  };

describe.each([
  ['copies the instance', extendByCopying],
  ['has a render of its own', extendWithOwnRender],
])('a subclass of the wrapper that %s', (_, extend) => {
  let injected;
  function Menu(props) {
    injected = props;
    return <ul />;
  }
  function mountMenu(config) {
    const handler = jest.fn();
    mount(React.createElement(extend(freshOnClickOutside()(Menu, config)), { handleClickOutside: handler }));
    return handler;
  }

  test('can be disabled, and prints nothing', () => {
    const handler = mountMenu();
    down();
    injected.disableOnClickOutside();
    down();
    expect(handler).toHaveBeenCalledTimes(1);
    expect(takeLines()).toEqual([]);
  });

  test('is audited', () => {
    mountMenu({ eventTypes: 'click' });
    down();
    expect(takeLines()).toEqual([expect.stringContaining('eventTypes in the config')]);
  });
});
