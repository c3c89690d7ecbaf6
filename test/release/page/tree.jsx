import React, { useCallback, useLayoutEffect, useReducer, useState } from 'react';
import { createPortal } from 'react-dom';
import { kindOf } from './app';
import { recordRefRemoval } from './facts';
import { handlerProps } from './handlers';
import { INSTANCES } from './instances';
import { prepareWindow } from './windows';

const ELEMENTS = {
  button: ['button', { type: 'button' }],
  submit: ['button', { type: 'submit' }],
  field: ['input'],
  checkbox: ['input', { type: 'checkbox' }],
  download: ['a', { download: '', tabIndex: 0 }],
  text: ['p', { children: 'text' }],
  focusableBox: ['div', { tabIndex: -1 }],
  label: ['label'],
  form: ['form', { method: 'dialog' }],
  scroller: ['div', { style: { overflowY: 'scroll' } }],
  gutter: ['div', { style: { overflowY: 'auto', scrollbarGutter: 'stable' } }],
  dialog: ['dialog', { open: true, closedby: 'closerequest' }],
  popover: ['div', { popover: 'auto' }],
  frame: ['iframe'],
};

/** Kinds whose children are portalled into a root of their own. */
const INNER_ROOTS = {
  shadow: (host) => host.attachShadow({ mode: 'open' }),
  closedShadow: (host) => host.attachShadow({ mode: 'closed' }),
  frame: ({ contentWindow }) => contentWindow && prepareWindow(contentWindow).document.body,
};

function useUpdates(updates) {
  const [, update] = useReducer((count) => count + 1, 0);
  useLayoutEffect(() => {
    updates.add(update);
    return () => void updates.delete(update);
  }, [updates]);
}

const childrenOf = (app, id) =>
  app.childrenOf(id).map((node) => <Node key={node.id} app={app} node={node} />);

function Element({ app, node, kind, hookRef }) {
  const [innerRoot, setInnerRoot] = useState();
  const sharedRef = node.isRefOff ? undefined : app.nodeOf(node.hasRefOf)?.returnedRef;
  const ref = useCallback(
    (element) => {
      if (!element) recordRefRemoval(app, node);
      node.ref.current = element;
      hookRef?.(element);
      sharedRef?.(element);
      if (!element?.isConnected) return;
      if (kind === 'popover') element.showPopover?.();
      if (kind in INNER_ROOTS) setInnerRoot((element.innerRoot ??= INNER_ROOTS[kind](element)));
    },
    [app, node, kind, hookRef, sharedRef],
  );
  const { id, className, autoFocus, isHidden: hidden, isDisabled: disabled } = node;
  const children = childrenOf(app, id);
  if (kind === 'fragment') return children;

  const [Tag, own] = ELEMENTS[kind] ?? ['div'];
  const props = {
    id,
    className,
    autoFocus,
    hidden,
    disabled,
    htmlFor: node.for,
    ref,
    ...own,
    ...handlerProps(app, id),
  };
  if (node.popover) props.popover = node.popover;
  if (node.needsFocusWithin) props['data-needs-focus-within'] = '';
  const needsCallback = sharedRef || kind === 'popover' || kind in INNER_ROOTS;
  node.hasObjectRef = node.objectRef && !needsCallback;
  if (node.hasObjectRef) props.ref = node.ref;
  else if (node.inlineRef) props.ref = (element) => ref(element);
  if (children.length)
    props.children = kind in INNER_ROOTS ? innerRoot && createPortal(children, innerRoot) : children;
  return kind === 'portal' ? createPortal(<Tag {...props} />, app.portals) : <Tag {...props} />;
}

/** It comes and goes by its own state, with no render of the instance around it. */
function Content({ app, node, hookRef }) {
  useUpdates(node.contentUpdates);
  if (!node.isOpen && node.whenClosed === 'empty') return null;
  return <Element key={node.generation} app={app} node={node} kind={node.root} hookRef={hookRef} />;
}

function contentOf(app, node) {
  const kind = kindOf(node.id);
  if (!(kind in INSTANCES)) return <Element app={app} node={node} kind={kind} />;
  node.Component ??= INSTANCES[kind](app, node);
  return <node.Component content={(hookRef) => <Content app={app} node={node} hookRef={hookRef} />} />;
}

function Node({ app, node }) {
  useUpdates(node.updates);
  const isShown = node.isOpen || !!node.whenClosed;
  const Activity = node.inActivity && Reflect.get(React, 'Activity');
  if (Activity) return <Activity mode={isShown ? 'visible' : 'hidden'}>{contentOf(app, node)}</Activity>;
  return isShown ? contentOf(app, node) : null;
}

export function Tree({ app }) {
  app.render = useReducer((count) => count + 1, 0)[1];
  return (
    <div id="app" {...handlerProps(app, 'app')}>
      {childrenOf(app)}
    </div>
  );
}
