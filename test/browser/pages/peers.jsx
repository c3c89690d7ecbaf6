import { useDismiss, useFloatingRootContext, useInteractions } from '@floating-ui/react';
import { DismissableLayer } from '@radix-ui/react-dismissable-layer';
import * as Select from '@radix-ui/react-select';
import { useInteractOutside } from '@react-aria/interactions';
import React from 'react';
import original, { IGNORE_CLASS_NAME } from 'react-onclickoutside';
import { EXTRAS } from './extras';
import { stage } from './stage';

// The stage, with other libraries in the place of this one. Each has the callback and options that it offers for a job.

const Box = React.forwardRef((props, ref) => <div id="subject" ref={ref} {...props} />);
const Wrapped = original(
  class Legacy extends React.Component {
    render = () => <Box>{this.props.children}</Box>;
  },
);

/** Mounted as it opens, because it ignores only those events that are older than its instance. */
const Original = ({ on, onOutside, ...props }) =>
  on ? <Wrapped handleClickOutside={onOutside} {...props} /> : <Box>{props.children}</Box>;

function OriginalWithIgnoreClass(props) {
  React.useEffect(() => {
    for (const id of ['toggle', 'portals']) stage.find(id).classList.add(IGNORE_CLASS_NAME);
  }, []);
  return <Original {...props} />;
}

function ReactAria({ on, onOutside, onStart, children }) {
  const ref = React.useRef(null);
  useInteractOutside({ ref, isDisabled: !on, onInteractOutside: onOutside, onInteractOutsideStart: onStart });
  return <Box ref={ref}>{children}</Box>;
}

/** A layer listens for as long as it is mounted. `onDismiss` would fire for clicks, focus and Escape alike. */
const radixWith = (callbacks, options) =>
  function Radix({ on, onOutside, children }) {
    if (!on) return <Box>{children}</Box>;
    const handlers = Object.fromEntries(callbacks.map((name) => [name, onOutside]));
    return (
      <DismissableLayer id="subject" {...handlers} {...options}>
        {children}
      </DismissableLayer>
    );
  };

const floatingUiWith = (options) =>
  function FloatingUi({ on, onOutside, children }) {
    const [reference, setReference] = React.useState(null);
    const [floating, setFloating] = React.useState(null);
    React.useEffect(() => setReference(stage.find('toggle')), []);
    const context = useFloatingRootContext({
      open: on,
      onOpenChange: (_, event) => onOutside(event),
      elements: { reference, floating },
    });
    const { getFloatingProps } = useInteractions([useDismiss(context, options)]);
    return (
      <Box ref={setFloating} {...getFloatingProps()}>
        {children}
      </Box>
    );
  };

stage.peers = {
  'react-onclickoutside': OriginalWithIgnoreClass,
  'react-onclickoutside without its ignore class': Original,
  'react-onclickoutside with eventTypes': (props) => <Original {...props} eventTypes="pointerdown" />,
  'React Aria': ReactAria,
  'React Aria with onInteractOutsideStart': (props) => <ReactAria {...props} onStart={props.onOutside} />,
  Radix: radixWith(['onPointerDownOutside']),
  'Radix for whole clicks': radixWith(['onPointerDownOutside'], { deferPointerDownOutside: true }),
  'Radix for focus': radixWith(['onInteractOutside']),
  'Radix for Escape': radixWith(['onPointerDownOutside', 'onEscapeKeyDown']),
  'Floating UI': floatingUiWith({}),
  'Floating UI for whole clicks': floatingUiWith({ outsidePressEvent: 'click' }),
};

// Not in extras.jsx, where every gesture test would have to load it.
EXTRAS['Radix Select'] = {
  inside: () => (
    <Select.Root>
      <Select.Trigger id="select" />
      <Select.Portal>
        <Select.Content position="popper" className={IGNORE_CLASS_NAME}>
          <Select.Item id="apple" value="apple">
            <Select.ItemText>Apple</Select.ItemText>
          </Select.Item>
        </Select.Content>
      </Select.Portal>
    </Select.Root>
  ),
};
