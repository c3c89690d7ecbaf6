import { useDismiss, useFloatingRootContext, useInteractions } from '@floating-ui/react';
import { DismissableLayer } from '@radix-ui/react-dismissable-layer';
import { useInteractOutside } from '@react-aria/interactions';
import React from 'react';
import originalOnBlur from 'react-onblur';
import original from 'react-onclickoutside';
import onClickOutside, { useOnBlur, useOutsideClick, withOnBlur } from 'react-onoutside';

/** A class for each HOC, so that they share no type feedback in the JIT. */
const legacyClass = () =>
  class Legacy extends React.Component {
    handleClickOutside() {
      this.props.onOutside();
    }
    render() {
      return <div className="menu" />;
    }
  };

const blurClass = () =>
  class Blurs extends React.Component {
    componentDidMount() {
      this.props.setBlurListener(this.props.onOutside);
    }
    render() {
      return <div className="menu" />;
    }
  };

/** The least that a HOC with per-instance document listeners can cost. */
function floor(Component) {
  return class Floor extends React.Component {
    keep = (instance) => (this.instance = instance);
    listener = (event) => this.instance.handleClickOutside(event);
    componentDidMount() {
      document.addEventListener('mousedown', this.listener);
      document.addEventListener('touchstart', this.listener, { passive: true });
    }
    componentWillUnmount() {
      document.removeEventListener('mousedown', this.listener);
      document.removeEventListener('touchstart', this.listener);
    }
    render() {
      return <Component {...this.props} ref={this.keep} />;
    }
  };
}

function Radix({ onOutside }) {
  return <DismissableLayer className="menu" onPointerDownOutside={onOutside} />;
}

const floatingUiWith = (options) =>
  function FloatingUi({ onOutside }) {
    const [floating, setFloating] = React.useState(null);
    const context = useFloatingRootContext({
      open: true,
      onOpenChange: onOutside,
      elements: { reference: null, floating },
    });
    const { getFloatingProps } = useInteractions([useDismiss(context, options)]);
    return <div className="menu" ref={setFloating} {...getFloatingProps()} />;
  };

function ReactAria({ onOutside }) {
  const ref = React.useRef(null);
  useInteractOutside({ ref, onInteractOutside: onOutside });
  return <div className="menu" ref={ref} />;
}

const Hook = ({ onOutside }) => <div className="menu" ref={useOutsideClick({ handler: onOutside })} />;
const BlurHook = ({ onOutside }) => <div className="menu" ref={useOnBlur({ onBlur: onOutside })} />;

export const ENTRANTS = {
  onClickOutside: onClickOutside(legacyClass()),
  original: original(legacyClass()),
  floor: floor(legacyClass()),
  withOnBlur: withOnBlur()(blurClass()),
  reactOnBlur: originalOnBlur()(blurClass()),
  useOutsideClick: Hook,
  useOnBlur: BlurHook,
  reactAria: ReactAria,
  radix: Radix,
  floatingUi: floatingUiWith({}),
  // For the measures beside `useOutsideClick`, which adds no listeners for Escape either.
  floatingUiClicks: floatingUiWith({ escapeKey: false }),
};
