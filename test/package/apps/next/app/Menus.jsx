'use client';
import React from 'react';
import onClickOutside, { useOutsideClick } from 'react-onoutside';

const Menu = onClickOutside(() => <p id="menu">Menu</p>);

export default function Menus() {
  const [heard, setHeard] = React.useState([]);
  const report = (name) => () => setHeard((names) => [...names, name]);
  React.useEffect(() => void (window.isHydrated = true), []);
  return (
    <div ref={useOutsideClick({ handler: report('hook') })}>
      <Menu handleClickOutside={report('HOC')} />
      <output>{heard.join()}</output>
    </div>
  );
}
