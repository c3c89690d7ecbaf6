import React from 'react';
import onClickOutside, { ClickOutside, useOnBlur, useOutsideClick, withOnBlur } from 'react-onoutside';

class Panel extends React.Component {
  componentDidMount() {
    this.props.setBlurListener?.(this.props.onClose);
  }
  handleClickOutside = (event) => this.props.onClose(event);
  render = () => <div>{this.props.children}</div>;
}

/** A panel for each API, which calls `onClose`. */
export const SUBJECTS = {
  onClickOutside: onClickOutside(Panel),
  withOnBlur: withOnBlur()(Panel),
  useOutsideClick: ({ onClose, children }) => (
    <div ref={useOutsideClick({ handler: onClose })}>{children}</div>
  ),
  useOnBlur: ({ onClose, children }) => <div ref={useOnBlur({ onBlur: onClose })}>{children}</div>,
  ClickOutside: ({ onClose, children }) => (
    <ClickOutside onClick={onClose}>
      <div>{children}</div>
    </ClickOutside>
  ),
};
