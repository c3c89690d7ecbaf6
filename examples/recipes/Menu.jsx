// Its styles are in Menu.css.
import React, { useState } from 'react';
import { createPortal } from 'react-dom';
import { withOnBlur } from 'react-onoutside';

const ITEMS = ['Rename', 'Duplicate', 'Archive'];
const focus = (item) => item?.focus();
// A click must not move focus off the active item, or the arrow keys would stop working.
const keepFocus = (event) => event.preventDefault();

class Menu extends React.Component {
  state = { isOpen: false, active: 0 };
  button = React.createRef();
  list = React.createRef();

  componentDidMount() {
    for (const type of ['resize', 'scroll']) addEventListener(type, this.place, true);
  }

  componentDidUpdate() {
    this.place();
  }

  componentWillUnmount() {
    for (const type of ['resize', 'scroll']) removeEventListener(type, this.place, true);
  }

  /** Puts the list below the button, or above it if there is no room. */
  place = () => {
    if (!this.list.current) return;
    const { style, offsetWidth, offsetHeight } = this.list.current;
    const { left, top, bottom } = this.button.current.getBoundingClientRect();
    const page = document.documentElement;
    const room = page.clientHeight - (parseFloat(getComputedStyle(page).scrollPaddingBottom) || 0) - bottom;
    style.left = `${Math.min(left, page.clientWidth - offsetWidth)}px`;
    style.top = `${offsetHeight + 4 <= room ? bottom + 4 : Math.max(0, top - offsetHeight - 4)}px`;
  };

  open = () => {
    this.setState({ isOpen: true, active: 0 });
    this.props.setBlurListener((event) => this.close({ returnsFocus: event.key === 'Escape' }));
  };

  close({ returnsFocus = true } = {}) {
    this.props.unsetBlurListener();
    this.setState({ isOpen: false });
    if (returnsFocus) this.button.current.focus();
  }

  choose(name, event) {
    if (event.detail > 1) return; // A double click on the button, where the list covers it.
    this.props.onChoose(name);
    this.close();
  }

  onKeyDown = (event) => {
    // The portal is at the end of the page, so Tab continues from the button instead.
    if (event.key === 'Tab') this.close();
    const { active } = this.state;
    const moves = { ArrowDown: active + 1, ArrowUp: active - 1, Home: 0, PageUp: 0, End: -1, PageDown: -1 };
    if (!(event.key in moves)) return;
    event.preventDefault();
    this.setState({ active: (moves[event.key] + ITEMS.length) % ITEMS.length });
  };

  render() {
    const { isOpen, active } = this.state;
    const list = (
      <section aria-label="Actions" onMouseDown={keepFocus}>
        <div
          ref={this.list}
          role="menu"
          aria-label="Actions"
          className="actions-list"
          onKeyDown={this.onKeyDown}
        >
          {ITEMS.map((name, index) => (
            <button
              key={name}
              type="button"
              role="menuitem"
              tabIndex={index === active ? 0 : -1}
              ref={index === active ? focus : null}
              onClick={(event) => this.choose(name, event)}
            >
              {name}
            </button>
          ))}
        </div>
      </section>
    );
    return (
      <>
        <button
          ref={this.button}
          type="button"
          aria-haspopup="menu"
          aria-expanded={isOpen}
          onMouseDown={keepFocus}
          onClick={() => (isOpen ? this.close() : this.open())}
        >
          Actions
        </button>
        {isOpen && createPortal(list, document.body)}
      </>
    );
  }
}

const ActionsMenu = withOnBlur({ listenEsc: 'topmost' })(Menu);

// Everything that Menu renders counts as inside, so the result is rendered here.
export default function Actions() {
  const [chosen, setChosen] = useState('');
  return (
    <>
      <ActionsMenu onChoose={setChosen} />
      <output className="actions-result">{chosen && `You chose ${chosen}.`}</output>
    </>
  );
}
