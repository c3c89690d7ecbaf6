// Its styles are in Menu.css.
import React from 'react';
import { createPortal } from 'react-dom';
import { withOnBlur } from 'react-onoutside';

const ITEMS = ['Rename', 'Duplicate', 'Archive'];
const focus = (item) => item?.focus();

class Menu extends React.Component {
  state = { isOpen: false, active: 0, chosen: '' };
  button = React.createRef();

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
        <div role="menu" aria-label="Actions" className="actions-list" onKeyDown={this.onKeyDown}>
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
          className="actions-button"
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
