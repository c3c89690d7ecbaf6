import React from 'react';
import ReactDOM from 'react-dom';
import { fire } from '../support/dom';

/** The types of the events for which a `Menu` has been called. */
export const calls = [];
beforeEach(() => calls.splice(0));

export const note = (event) => calls.push(`${event.type} calls`);

export class Menu extends React.Component {
  componentDidMount() {
    this.props.onMount?.(this.props);
  }
  handleClickOutside(event) {
    note(event);
    this.props.onOutside?.(event, this.props);
  }
  render() {
    return 'children' in this.props ? this.props.children : <div id="menu" />;
  }
}

export const portal = (child, container = document.body) => ReactDOM.createPortal(child, container);

export const withPortal = <div id="menu">{ReactDOM.createPortal && portal(<p id="far" />)}</div>;

export const down = (target = document.body, init = {}) =>
  fire(typeof target === 'string' ? document.querySelector(target) : target, 'mousedown', init);
