// Its styles are in Menu.css.
import React from 'react';
import { createPortal } from 'react-dom';
import { withOnBlur } from 'react-onoutside';

const ITEMS = ['Rename', 'Duplicate', 'Archive'];
const focus = (item) => item?.focus();

class Menu extends React.Component {
  state = { isOpen: false, active: 0, chosen: '' };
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

  onKeyDown = (event) => {
    // The portal is at the end of the page, so let Tab go on from the button.
    if (event.key === 'Tab') this.close();
    const { active } = this.state;
    const next = { ArrowDown: active + 1, ArrowUp: active - 1, Home: 0, End: -1 }[event.key];
    if (next === undefined) return;
    event.preventDefault();
    this.setState({ active: (next + ITEMS.length) % ITEMS.length });
  };

  render() {
    const { isOpen, active, chosen } = this.state;
    const list = (
      // A press within leaves focus on the active item, so the keys go on working.
      <section aria-label="Actions" onMouseDown={(event) => event.preventDefault()}>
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
              onClick={() => this.setState({ chosen: name }, () => this.close())}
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
          onClick={() => (isOpen ? this.close() : this.open())}
        >
          Actions
        </button>
        <output className="actions-result">{chosen && `You chose ${chosen}.`}</output>
        {isOpen && createPortal(list, document.body)}
      </>
    );
  }
}

export default withOnBlur({ listenEsc: 'topmost' })(Menu);
