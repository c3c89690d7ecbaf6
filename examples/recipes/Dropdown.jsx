// Its styles are in Dropdown.css.
import React from 'react';
import { createPortal } from 'react-dom';
import onClickOutside from 'react-onoutside';

/** Moves a list below its button or beside it, or to the other side if there is no room. */
function place(list, button, isBeside) {
  if (!list) return;
  list.style.translate = '';
  const { x, y, width, height } = list.getBoundingClientRect();
  const { left, right, top, bottom } = button.getBoundingClientRect();
  const page = document.documentElement;
  const maxX = page.clientWidth;
  const maxY = page.clientHeight - (parseFloat(getComputedStyle(page).scrollPaddingBottom) || 0);
  // Along one axis: start at `start` if the list fits there. Otherwise, end at `end`.
  const fit = (start, end, size, limit) => (start + size <= limit ? start : Math.max(0, end - size));
  const toX = isBeside ? fit(right, left, width, maxX) : fit(left, right, width, maxX);
  const toY = isBeside ? fit(top, bottom, height, maxY) : fit(bottom + 4, top - 4, height, maxY);
  list.style.translate = `${toX - x}px ${toY - y}px`;
}

class Dropdown extends React.Component {
  // `depth` is how many lists are open.
  state = { depth: 0, fruit: 'none' };
  toggle = React.createRef();
  list = React.createRef();
  berries = React.createRef();
  submenu = React.createRef();

  handleClickOutside = () => this.setState({ depth: 0 });

  componentDidMount() {
    this.props.disableOnClickOutside(); // Listen only while it is open.
    for (const type of ['resize', 'scroll']) addEventListener(type, this.placeLists, true);
  }

  componentDidUpdate() {
    if (this.state.depth) this.props.enableOnClickOutside();
    else this.props.disableOnClickOutside();
    this.placeLists();
  }

  componentWillUnmount() {
    for (const type of ['resize', 'scroll']) removeEventListener(type, this.placeLists, true);
  }

  placeLists = () => {
    place(this.list.current, this.toggle.current, false);
    place(this.submenu.current, this.berries.current, true);
  };

  closeTo(depth) {
    this.setState({ depth });
    (depth ? this.berries : this.toggle).current.focus();
  }

  onKeyDown = (event) => {
    const { key, target } = event;
    const { depth } = this.state;
    if (!depth) return;
    if (key === 'Tab') return this.closeTo(0);
    if (key === 'Escape' || key === 'ArrowLeft') this.closeTo(depth - 1);
    else if (key === 'ArrowRight' && target === this.berries.current) this.setState({ depth: 2 });
    else if (key === 'ArrowDown') (target.nextSibling ?? target.parentNode.firstChild).focus();
    else if (key === 'ArrowUp') (target.previousSibling ?? target.parentNode.lastChild).focus();
    else if (key === 'Home' || key === 'PageUp') target.parentNode.firstChild.focus();
    else if (key === 'End' || key === 'PageDown') target.parentNode.lastChild.focus();
    else return;
    event.preventDefault();
  };

  option(fruit, autoFocus) {
    const pick = (event) => {
      if (event.detail > 1) return; // A double click on the button, where the list covers it.
      this.setState({ fruit }, () => this.closeTo(0));
    };
    return (
      <button type="button" role="menuitem" autoFocus={autoFocus} onClick={pick}>
        {fruit}
      </button>
    );
  }

  render() {
    const { depth, fruit } = this.state;
    const opens = (level) => ({
      'aria-haspopup': 'menu',
      'aria-expanded': depth >= level,
      onClick: () => (depth >= level ? this.closeTo(level - 1) : this.setState({ depth: level })),
    });
    return (
      // A click must not move focus out of the list, or the arrow keys would stop working.
      <div className="dropdown" onKeyDown={this.onKeyDown} onMouseDown={(event) => event.preventDefault()}>
        <button type="button" ref={this.toggle} {...opens(1)}>
          Fruit: {fruit}
        </button>
        {depth > 0 && (
          <div ref={this.list} role="menu" aria-label="Fruit" className="dropdown-list">
            {this.option('Apple', true)}
            <button type="button" role="menuitem" ref={this.berries} {...opens(2)}>
              Berries
            </button>
          </div>
        )}
        {depth > 1 &&
          createPortal(
            <section aria-label="Berries">
              <div ref={this.submenu} role="menu" aria-label="Berries" className="dropdown-list">
                {this.option('Blueberry', true)}
                {this.option('Raspberry')}
              </div>
            </section>,
            document.body,
          )}
      </div>
    );
  }
}

export default onClickOutside(Dropdown);
