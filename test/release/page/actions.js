import { flushSync } from 'react-dom';
import { focusedElement } from './scripted';

function change(node, changes) {
  if (!node) return;
  Object.assign(node, changes);
  if (node.whenClosed === 'disabledAtOnce') node.setListening?.(node.isOpen);
  const isOnlyContent = 'generation' in changes || ('isOpen' in changes && node.whenClosed === 'empty');
  for (const update of [...(isOnlyContent ? node.contentUpdates : node.updates)]) update();
}

function lock(app, pointerEvents, isInert) {
  document.body.style.pointerEvents = pointerEvents;
  app.elementOf('app').toggleAttribute('inert', isInert);
}

const ACTIONS = {
  preventDefault: ({ event }) => event?.preventDefault(),
  stopPropagation: ({ event }) => event?.stopPropagation(),
  stopImmediatePropagation: ({ event }) => (event?.nativeEvent ?? event)?.stopImmediatePropagation(),
  open: ({ node }) => change(node, { isOpen: true }),
  close: ({ node }) => change(node, { isOpen: false }),
  toggle: ({ node }) => change(node, { isOpen: !node?.isOpen }),
  reconfigure: ({ node }) => change(node, { options: node?.otherOptions, otherOptions: node?.options }),
  remount: ({ node }) => change(node, { generation: node?.generation + 1 }),
  anchor: ({ node, other }) => change(node, { anchor: other }),
  toggleRef: ({ node }) => change(node, { isRefOff: !node?.isRefOff }),
  render: ({ app }) => app.render(),
  focus: ({ element }) => element?.focus?.(),
  blur: () => document.activeElement?.blur(),
  borrowFocus({ element }) {
    const { activeElement } = document;
    element?.focus?.();
    activeElement?.focus();
  },
  click: ({ element }) => element?.click?.(),
  hide: ({ node }) => node?.ref.current?.setAttribute('hidden', ''),
  hideByClass: ({ node }) => node?.ref.current?.classList.add('hidden'),
  hideByState: ({ node }) => change(node, { isHidden: true }),
  disableByState: ({ node }) => change(node, { isDisabled: true }),
  disable: ({ node }) => node?.ref.current?.setAttribute('disabled', ''),
  makeInert: ({ node }) => node?.ref.current?.setAttribute('inert', ''),
  lock: ({ app }) => lock(app, 'none', false),
  lockWithInert: ({ app }) => lock(app, '', true),
  unlock: ({ app }) => lock(app, '', false),
  throw() {
    throw new Error('thrown by the app');
  },
};

const TIMINGS = {
  flushSync,
  microtask: (action) => queueMicrotask(action),
  timer: (action) => setTimeout(action),
};

/** Opens, shows and enables a node and all around it. */
export function reopen(app, id) {
  for (let node = app.nodeOf(id); node; node = app.nodeOf(node.in)) {
    if (!node.isOpen) ACTIONS.open({ node });
    if (node.isHidden || node.isDisabled) change(node, { isHidden: false, isDisabled: false });
    for (const name of ['hidden', 'disabled', 'inert']) node.ref.current?.removeAttribute(name);
    if (node.ref.current?.matches('.hidden')) node.ref.current.classList.remove('hidden');
  }
}

/** Carries out actions such as "timer focus field2". */
export function act(app, actions = [], event, self) {
  const focused = focusedElement().id;
  const subjects = { target: event?.target?.id, self, focused, parent: app.nodeOf(focused)?.in };
  for (const action of actions) {
    if (app.actionsLeft-- <= 0) return;
    const words = action.split(' ');
    const schedule = words[0] in TIMINGS ? TIMINGS[words.shift()] : (now) => now();
    const [verb, subject, other] = words;
    const id = subjects[subject] ?? subject;
    schedule(() =>
      ACTIONS[verb]({
        app,
        event,
        node: app.nodeOf(id),
        element: app.elementOf(id),
        other: app.elementOf(other),
      }),
    );
  }
}
