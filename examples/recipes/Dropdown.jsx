import React from 'react';
import { createPortal } from 'react-dom';
import onClickOutside, { IGNORE_CLASS_NAME } from 'react-onoutside';

class Options extends React.Component {
  state = { submenuAt: null };

  handleClickOutside(event) {
    this.props.onDismiss(event);
  }

  openSubmenu = (event) => {
    const { right, top } = event.currentTarget.getBoundingClientRect();
    this.setState({ submenuAt: { left: right + scrollX + 8, top: top + scrollY } });
  };

  render() {
    const { submenuAt } = this.state;
    const option = (name, autoFocus) => (
      <button autoFocus={autoFocus} onClick={() => this.props.onPick(name)}>
        {name}
      </button>
    );
    return (
      <div className="popup" id="fruits">
        {option('Apple')}
        <button aria-expanded={!!submenuAt} onClick={this.openSubmenu}>
          Berries ›
        </button>
        {submenuAt &&
          createPortal(
            <nav className="popup" id="berries" aria-label="Berries" style={submenuAt}>
              {option('Blueberry', true)}
              {option('Raspberry')}
            </nav>,
            document.body,
          )}
      </div>
    );
  }
}

const ClosingOptions = onClickOutside(Options);

export default class Dropdown extends React.Component {
  state = { isOpen: false, fruit: 'none' };
  toggle = React.createRef();

  pick = (fruit) => {
    this.setState({ fruit, isOpen: false });
    this.toggle.current.focus();
  };

  dismiss = (event) => {
    this.setState({ isOpen: false });
    this.props.log('Dropdown', event);
  };

  render() {
    const { isOpen, fruit } = this.state;
    return (
      <div>
        {/* Without the class, a press here would close the list and the click would reopen it. */}
        <button
          ref={this.toggle}
          className={IGNORE_CLASS_NAME}
          aria-expanded={isOpen}
          onClick={() => this.setState({ isOpen: !isOpen })}
        >
          Fruit: {fruit}
        </button>
        {isOpen && <ClosingOptions onPick={this.pick} onDismiss={this.dismiss} />}
      </div>
    );
  }
}
