import React from 'react';
import onClickOutside, { ClickOutside, useOnBlur, useOutsideClick, withOnBlur } from 'react-onoutside';

/** With `bare`, the children are all that the component renders. */
function box({ bare, children }, ref) {
  if (bare) return children ?? null;
  return (
    <div id="subject" ref={ref}>
      {children}
    </div>
  );
}

const makers = {
  onClickOutside(options) {
    class Legacy extends React.Component {
      handleClickOutside(event) {
        this.props.onOutside(event);
      }
      render() {
        return box(this.props);
      }
    }
    const Wrapped = onClickOutside(Legacy, options);
    return ({ on = true, ...props }) => <Wrapped {...props} disableOnClickOutside={!on} />;
  },

  withOnBlur({ checkInOutside, ...options }) {
    class Legacy extends React.Component {
      static defaultProps = { on: true };
      componentDidMount() {
        this.componentDidUpdate({ on: false });
      }
      componentDidUpdate(previous) {
        if (this.props.on === previous.on) return;
        if (this.props.on)
          this.props.setBlurListener({ onBlur: (event) => this.props.onOutside(event), checkInOutside });
        else this.props.unsetBlurListener();
      }
      render() {
        return box(this.props);
      }
    }
    return withOnBlur(options)(Legacy);
  },

  useOutsideClick: (options) =>
    function Subject(props) {
      return box(props, useOutsideClick({ ...options, handler: props.onOutside, enabled: props.on }));
    },

  useOnBlur: (options) =>
    function Subject(props) {
      return box(props, useOnBlur({ ...options, onBlur: props.onOutside, enabled: props.on }));
    },

  ClickOutside: (options) => (props) => (
    <ClickOutside {...options} onClick={props.onOutside} enabled={props.on}>
      {box(props)}
    </ClickOutside>
  ),
};

/** One component shape for all five APIs: `<Subject on onOutside bare>{children}</Subject>`. */
export function makeSubject(api, options = {}) {
  return makers[api](options);
}
