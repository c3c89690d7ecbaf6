import React from 'react';
import { createPortal } from 'react-dom';
import { withOnBlur } from 'react-onoutside';

const ITEMS = ['Rename', 'Duplicate', 'Archive'];

class Menu extends React.Component {
  state = { position: null, active: 0 };
  button = React.createRef();

  open = () => {
    const { left, bottom } = this.button.current.getBoundingClientRect();
    this.setState({ position: { left: left + scrollX, top: bottom + scrollY }, active: 0 });
    this.props.setBlurListener((event) => {
      this.close(event.key === 'Escape');
      this.props.log('Menu', event);
    });
  };

  close = (returnsFocus) => {
    this.props.unsetBlurListener();
    this.setState({ position: null });
    if (returnsFocus) this.button.current.focus();
  };

  onKeyDown = (event) => {
    // The portal is at the end of the page, so let Tab go on from the button.
    if (event.key === 'Tab') this.button.current.focus();
    const { active } = this.state;
    const next = { ArrowDown: active + 1, ArrowUp: active - 1, Home: 0, End: -1 }[event.key];
    if (next === undefined) return;
    event.preventDefault();
    this.setState({ active: (next + ITEMS.length) % ITEMS.length });
  };

  focusItem = (item) => item?.focus({ preventScroll: true });

  render() {
    const { position, active } = this.state;
    return (
      <>
        <button
          ref={this.button}
          aria-haspopup="menu"
          aria-expanded={!!position}
          aria-controls="actions"
          onClick={position ? this.close : this.open}
        >
          Actions
        </button>
        {position &&
          createPortal(
            <nav aria-label="Actions">
              <div
                id="actions"
                role="menu"
                aria-label="Actions"
                className="popup"
                style={position}
                onKeyDown={this.onKeyDown}
              >
                {ITEMS.map((name, index) => (
                  <button
                    key={name}
                    role="menuitem"
                    tabIndex={index === active ? 0 : -1}
                    ref={index === active ? this.focusItem : null}
                    onClick={this.close}
                  >
                    {name}
                  </button>
                ))}
              </div>
            </nav>,
            document.body,
          )}
      </>
    );
  }
}

export default withOnBlur()(Menu);
