import React from 'react';
import { createPortal } from 'react-dom';

export default class Note extends React.Component {
  handleClickOutside = () => this.props.onOutside();

  render() {
    return (
      <>
        <p data-name="the first node">First node, with text to select</p>
        <p data-name="the second node">Second node</p>
        {createPortal(<p data-name="the portal">Portal</p>, this.props.portalTarget)}
      </>
    );
  }
}
