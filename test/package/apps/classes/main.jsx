import React from 'react';
import DatePicker from 'react-datepicker';
import { createRoot } from 'react-dom/client';
import onClickOutside from 'react-onclickoutside';

class Menu extends React.Component {
  state = { isOpen: false };
  handleClickOutside = () => this.setState({ isOpen: false });
  render() {
    return (
      <div>
        <button id="open" onClick={() => this.setState({ isOpen: true })}>
          React {React.version}
        </button>
        {this.state.isOpen && <p id="menu">Menu</p>}
      </div>
    );
  }
}

const ClosingMenu = onClickOutside(Menu);

createRoot(document.getElementById('app')).render(
  <>
    <ClosingMenu />
    <DatePicker id="date" showYearDropdown onChange={() => {}} />
  </>,
);
