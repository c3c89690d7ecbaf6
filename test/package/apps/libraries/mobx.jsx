import { observer } from 'mobx-react';
import React from 'react';
import ReactDOM from 'react-dom';
import { onClickOutside, withOnBlur } from 'react-onoutside';

const HOCS = { onClickOutside, withOnBlur: withOnBlur() };
const OWN_STATIC = Symbol('own');
const close = () => window.heard.push('menu');

window.heard = [];

/** Shows an observer around a wrapper around an observer, or its subclass. Gives the user's own symbol static. */
window.show = (hoc, isSubclass) => {
  class Menu extends React.Component {
    static [OWN_STATIC] = 'hoisted';
    componentDidMount() {
      this.props.setBlurListener?.(close);
    }
    render() {
      return <p id="menu">Menu</p>;
    }
  }
  const Inner = observer(Menu);
  const Outer = observer(HOCS[hoc](isSubclass ? class extends Inner {} : Inner));
  ReactDOM.render(<Outer handleClickOutside={close} />, document.getElementById('app'));
  return Outer[OWN_STATIC];
};
