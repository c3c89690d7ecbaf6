import React from 'react';
import ReactDOM from 'react-dom';
import { createRoot } from './createRoot';

export { describeApis, has, supported, testIf } from './features';

const cleanups = [];
afterEach(() =>
  cleanups
    .splice(0)
    .reverse()
    .forEach((cleanup) => cleanup()),
);

export function addElement(parent = document.body, tag = 'div') {
  const element = parent.appendChild(document.createElement(tag));
  cleanups.push(() => element.remove());
  return element;
}

/** An outside form with a field of each name. In a browser, a field hides the form's DOM property of that name; jsdom lacks this. */
export function addFormWithFields(...names) {
  const form = addElement(document.body, 'form');
  const fields = names.map((name) => Object.assign(addElement(form, 'input'), { name }));
  for (const field of fields) Object.defineProperty(form, field.name, { value: field });
  return { form, fields };
}

export function mount(element, container = addElement()) {
  const root = createRoot(container);
  cleanups.push(root.unmount);
  root.render(element);
  return root;
}

/** As `React.createRef`, which came with 16.3. */
export function createRef() {
  const ref = (value) => void (ref.current = value);
  return Object.assign(ref, { current: null });
}

export const byId = (id, root = document) => root.querySelector(`#${id}`);

/** Lets pending promises, and timers with no delay, run. */
export const nextTask = () => new Promise((done) => setTimeout(done));

/** Waits for at least one task, and then until the condition holds or the test times out. */
export async function until(condition) {
  do await nextTask();
  while (!condition());
}

/** Applies state changes at once, as React 17 does outside its own events. */
export const flush = (change) => (ReactDOM.flushSync ? ReactDOM.flushSync(change) : change());

export function fire(target, type, init) {
  const Kind = type.startsWith('key') ? KeyboardEvent : type.startsWith('touch') ? Event : MouseEvent;
  const event = new Kind(type, { bubbles: true, cancelable: true, composed: true, ...init });
  target.dispatchEvent(event);
  return event;
}

/** A scripted press that each API answers once at its defaults. */
export function press(target, init) {
  for (const type of ['pointerdown', 'mousedown', 'pointerup', 'mouseup', 'click']) fire(target, type, init);
}

export const escape = (target = document.body, init) => fire(target, 'keydown', { key: 'Escape', ...init });

/** Renders `children(value)`; `stateRef.current.set` changes the value with no render above it. */
export class State extends React.Component {
  state = { value: this.props.initial };
  set(value) {
    flush(() => this.setState({ value }));
  }
  render() {
    return this.props.children(this.state.value);
  }
}

/** Runs `action`, and gives the messages of the errors that listeners threw meanwhile. */
export function errorsDuring(action) {
  const messages = [];
  const onError = (event) => {
    event.preventDefault();
    messages.push(event.error.message);
  };
  window.addEventListener('error', onError);
  action();
  window.removeEventListener('error', onError);
  return messages;
}
