import React from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import originalWithOnBlur from 'react-onblur';
import original from 'react-onclickoutside';
import onClickOutside, { ClickOutside, useOnBlur, useOutsideClick, withOnBlur } from 'react-onoutside';

class Menu extends React.Component {
  componentDidMount() {
    this.props.setBlurListener?.(this.props.onClose);
  }
  handleClickOutside = () => this.props.onClose();
  render = () => <ul id="menu" />;
}

const SUBJECTS = {
  'react-onclickoutside': (original.default ?? original)(Menu),
  'react-onblur': (originalWithOnBlur.default ?? originalWithOnBlur)()(Menu),
  onClickOutside: onClickOutside(Menu),
  withOnBlur: withOnBlur()(Menu),
  useOutsideClick: ({ onClose }) => <ul id="menu" ref={useOutsideClick({ handler: onClose })} />,
  useOnBlur: ({ onClose }) => <ul id="menu" ref={useOnBlur({ onBlur: onClose })} />,
  ClickOutside: ({ onClose }) => (
    <ClickOutside onClick={onClose}>
      <ul id="menu" />
    </ClickOutside>
  ),
};

function press(target) {
  for (const type of ['pointerdown', 'mousedown', 'pointerup', 'mouseup', 'click']) {
    const event = new MouseEvent(type, { bubbles: true, detail: 1 });
    // react-onclickoutside compares this with Node's clock, and jsdom has a clock of its own.
    Object.defineProperty(event, 'timeStamp', { value: performance.now() });
    target.dispatchEvent(event);
  }
}

/** Defines the tests with a runner's functions, in whichever DOM it has set up. */
export function defineCases({ afterEach, describe, expect, test, vi }) {
  describe.each(Object.keys(SUBJECTS))('%s', (name) => {
    let root;
    afterEach(() => {
      root.unmount();
      vi.restoreAllMocks();
    });

    test.each([
      ['as it is', () => {}],
      ['stubbed', () => vi.spyOn(window, 'addEventListener').mockImplementation(() => {})],
    ])("hears a press outside and none inside, with the window's addEventListener %s", (_, prepare) => {
      prepare();
      const onClose = vi.fn();
      root = createRoot(document.body.appendChild(document.createElement('div')));
      flushSync(() => root.render(React.createElement(SUBJECTS[name], { onClose })));
      press(document.getElementById('menu'));
      expect(onClose).toHaveBeenCalledTimes(0);
      press(document.body);
      expect(onClose).toHaveBeenCalledTimes(1);
    });
  });
}
