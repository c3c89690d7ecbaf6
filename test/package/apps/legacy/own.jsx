import React from 'react';
import { createPortal } from 'react-dom';
import withOnBlur from 'react-onblur';
import onClickOutside from 'react-onclickoutside';

class AccountMenu extends React.Component {
  state = { isOpen: false };
  handleClickOutside = () => this.setState({ isOpen: false });
  render() {
    return (
      <div className="menu">
        <button id="open" onClick={() => this.setState({ isOpen: true })}>
          Menu
        </button>
        {this.state.isOpen && <p id="popup">Item</p>}
        {this.state.isOpen && createPortal(<p id="portal">Submenu</p>, document.body)}
      </div>
    );
  }
}

class Search extends React.Component {
  state = { isOpen: false };
  open = () => {
    this.setState({ isOpen: true });
    this.props.setBlurListener(() => this.setState({ isOpen: false }), true);
  };
  render() {
    return (
      <div>
        <input id="open" onClick={this.open} />
        {this.state.isOpen && <p id="popup">Result</p>}
      </div>
    );
  }
}

export const ClosingMenu = onClickOutside(AccountMenu);
export const ClosingSearch = withOnBlur()(Search);
