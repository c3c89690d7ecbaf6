import { useDismiss, useFloatingRootContext, useInteractions } from '@floating-ui/react';
import { DismissableLayer } from '@radix-ui/react-dismissable-layer';
import { useInteractOutside } from '@react-aria/interactions';
import React from 'react';
import original from 'react-onclickoutside';
import { stage } from './stage';

// The stage, with other libraries at their defaults in the place of this one.

const Box = React.forwardRef((props, ref) => <div id="subject" ref={ref} {...props} />);
const Original = original(
  class Legacy extends React.Component {
    render = () => <Box>{this.props.children}</Box>;
  },
);

/** For those that listen for as long as they are mounted. */
const whileOn =
  (render) =>
  ({ on, onOutside, children }) =>
    on ? render(() => onOutside({ type: 'dismissal' }), children) : <Box>{children}</Box>;

function FloatingUi({ on, onOutside, children }) {
  const [floating, setFloating] = React.useState(null);
  const context = useFloatingRootContext({
    open: on,
    onOpenChange: (_, event) => onOutside(event),
    elements: { reference: null, floating },
  });
  const { getFloatingProps } = useInteractions([useDismiss(context)]);
  return (
    <Box ref={setFloating} {...getFloatingProps()}>
      {children}
    </Box>
  );
}

function ReactAria({ on, onOutside, children }) {
  const ref = React.useRef(null);
  useInteractOutside({ ref, isDisabled: !on, onInteractOutside: onOutside });
  return <Box ref={ref}>{children}</Box>;
}

stage.peers = {
  'react-onclickoutside': whileOn((close, children) => (
    <Original handleClickOutside={close}>{children}</Original>
  )),
  Radix: whileOn((close, children) => (
    <DismissableLayer id="subject" onDismiss={close}>
      {children}
    </DismissableLayer>
  )),
  'Floating UI': FloatingUi,
  'React Aria': ReactAria,
};
