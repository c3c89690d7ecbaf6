// The five APIs, as apps use them. Each component gets `content`, a function of the ref for its own element.
import React from 'react';
import { act } from './actions';
import { recordEffectCall } from './facts';
import { recordCall } from './records';

function handlerFor(app, node) {
  return (event) => {
    recordCall(node.id, event);
    act(app, node.does, event, node.id);
  };
}

const isEnabled = ({ isOpen, whenClosed }) => isOpen || whenClosed === 'empty';

/** A program names the node for which `checkInOutside` turns the answer round. */
function realOptions({ checkInOutside: id, ...options } = {}) {
  return id ? { ...options, checkInOutside: (node, isOutside) => isOutside !== (node.id === id) } : options;
}

const namedNodeGetter = (app, { names }) => names && (() => app.elementOf(names[0]) ?? null);

function onClickOutside(app, node) {
  const handler = handlerFor(app, node);
  const { handlerIn } = node;
  const getNode = namedNodeGetter(app, node);
  const render = (props) => {
    node.setListening = (isOn) => (isOn ? props.enableOnClickOutside() : props.disableOnClickOutside());
    return props.content();
  };
  class Menu extends React.Component {
    handleClickOutside = handlerIn ? undefined : handler;
    setClickOutsideRef = handlerIn ? undefined : getNode;
    render() {
      return render(this.props);
    }
  }
  const Wrapper = app.engine.onClickOutside(handlerIn === 'functionConfig' ? render : Menu, {
    ...realOptions(node.config),
    ...(/config/i.test(handlerIn) && { handleClickOutside: () => handler }),
    ...(handlerIn && getNode && { setClickOutsideRef: () => getNode }),
  });
  return ({ content }) => (
    <Wrapper
      {...node.options}
      {...(handlerIn === 'prop' && { handleClickOutside: handler })}
      disableOnClickOutside={!isEnabled(node)}
      content={content}
    />
  );
}

function withOnBlur(app, node) {
  const own = { onBlur: handlerFor(app, node), getRootNode: namedNodeGetter(app, node) };
  const listenerArguments = () =>
    node.shortForm ? [own.onBlur, node.options?.once] : [{ ...realOptions(node.options), ...own }];
  class Panel extends React.Component {
    // With all three `listen` options false, there are no such props.
    setListening = (isOn) =>
      isOn ? this.props.setBlurListener?.(...listenerArguments()) : this.props.unsetBlurListener?.();
    componentDidMount() {
      node.setListening = this.setListening;
      this.setListening(this.props.isOn);
    }
    componentDidUpdate({ isOn, options }) {
      if (isOn !== this.props.isOn || options !== this.props.options) this.setListening(this.props.isOn);
    }
    render() {
      return this.props.content();
    }
  }
  const Wrapper = app.engine.withOnBlur(node.config)(Panel);
  return ({ content }) => <Wrapper isOn={isEnabled(node)} options={node.options} content={content} />;
}

const hookOptions = (node) => ({ ...realOptions(node.options), enabled: isEnabled(node) });

/** Calls a hook's returned ref from an effect, as a popover does with its `anchor` prop. */
function useAnchor(app, node, returnedRef) {
  const { anchor = null, refByEffect } = node;
  React.useEffect(() => {
    if (!refByEffect) return;
    const call = (element) => {
      recordEffectCall(app, node, element);
      returnedRef(element);
    };
    call(anchor);
    if (refByEffect === 'withCleanup') return () => call(null);
  }, [app, node, anchor, refByEffect, returnedRef]);
}

const hook = (name, handlerName) => (app, node) => {
  const refs = node.names?.map((id) => app.nodeOf(id)?.ref);
  const ref = refs?.length === 1 ? refs[0] : refs;
  return function WithHook({ content }) {
    const returnedRef = app.engine[name]({ ...hookOptions(node), ref, [handlerName]: handlerFor(app, node) });
    node.returnedRef = returnedRef;
    useAnchor(app, node, returnedRef);
    return content(node.refByEffect ? undefined : returnedRef);
  };
};

function ClickOutside(app, node) {
  return ({ content }) => (
    <app.engine.ClickOutside {...hookOptions(node)} onClick={handlerFor(app, node)}>
      {content()}
    </app.engine.ClickOutside>
  );
}

/** For each API, the function that makes a node's component. */
export const INSTANCES = {
  onClickOutside,
  withOnBlur,
  useOutsideClick: hook('useOutsideClick', 'handler'),
  useOnBlur: hook('useOnBlur', 'onBlur'),
  ClickOutside,
};
