import React from 'react';
import onClickOutside from 'react-onclickoutside';
import { note, offer } from './scenes';

class Menu extends React.Component {
  handleClickOutside = () => this.props.onClose();
  render = () => <p id="menu">Menu</p>;
}

const WrappedMenu = onClickOutside(Menu);

const stop = (event) => event.stopPropagation();
const stopNatively = (element) => element?.addEventListener('mousedown', stop);

/** An open menu, below the outside elements that React's version or `capture` makes a difference for. */
function Page({ menuProps }) {
  const [isOpen, setIsOpen] = React.useState(true);
  const [isRemoved, setIsRemoved] = React.useState(false);
  const toggle = () => setIsOpen(!isOpen);
  return (
    <>
      <p id="plain" onMouseDown={() => note('onMouseDown')} />
      <p id="stops" onMouseDown={stop} onTouchStart={stop} />
      <p id="stops-natively" ref={stopNatively} />
      {!isRemoved && <p id="removes-itself" onMouseDown={() => setIsRemoved(true)} />}
      <p id="toggle" onMouseDown={toggle} />
      <p id="ignored-toggle" className="ignore-react-onclickoutside" onMouseDown={toggle} />
      {isOpen && <p id="shown-while-open" onMouseDown={() => note('onMouseDown')} />}
      {isOpen && <WrappedMenu {...menuProps} onClose={() => setIsOpen(false)} />}
    </>
  );
}

offer({ page: (menuProps) => <Page menuProps={menuProps} /> });
