import React from 'react';

// Parts of the stage that only some cases ask for, by name. Each has an `inside` and an `outside`, or just one.

const stage = () => window.stage;

/** Clicks a new element on the body, as download and upload helpers do. Automation can't close their dialogs. */
function clickOnBody(tag, fields) {
  const element = document.body.appendChild(Object.assign(document.createElement(tag), fields));
  element.onclick = (event) => event.preventDefault();
  element.click();
  element.remove();
}

function focusOutsideAndBack() {
  const before = document.activeElement;
  stage().find('outside-input').focus();
  before.focus();
}

const DOM_NAMES =
  `parentNode nodeType assignedSlot host control className getAttribute isConnected ownerDocument
  shadowRoot contentWindow clientWidth getBoundingClientRect matches type download localName`.split(/\s+/);

/** After the render, as React itself reads some of these names while it builds the form. */
function addShadowingFields(form) {
  for (const name of form ? DOM_NAMES : [])
    form.append(Object.assign(document.createElement('select'), { name, hidden: true }));
}

function noteSubmit(event) {
  event.preventDefault();
  stage().submitter = event.nativeEvent.submitter.id;
}

const Form = ({ children }) => (
  <form id="form" onSubmit={noteSubmit}>
    {children}
  </form>
);

export const EXTRAS = {
  backdrop: {
    outside: ({ on }) => (
      <>
        <button id="beneath" onClick={() => stage().calls.push('a click beneath')} />
        {on && <div id="overlay" />}
      </>
    ),
  },

  files: {
    inside: () => (
      <>
        <button id="export" onClick={() => clickOnBody('a', { href: '/blank', download: '' })} />
        <button id="import" onClick={() => clickOnBody('input', { type: 'file' })} />
      </>
    ),
  },

  'form with the button outside': {
    around: Form,
    outside: () => (
      <>
        <input id="opener" onKeyDown={() => stage().setOn(true)} />
        <button id="submit" />
      </>
    ),
  },

  'form with the button inside': {
    inside: () => <button id="submit" form="form" />,
    outside: () => (
      <Form>
        <input id="form-field" />
      </Form>
    ),
  },

  'fields named like DOM properties': {
    around: (props) => <form {...props} ref={addShadowingFields} style={{ padding: 20 }} />,
  },

  'long press': {
    outside: ({ on }) => (
      <>
        <div id="holdable" className="cell" onTouchStart={() => setTimeout(() => stage().setOn(true), 100)} />
        {on && <div id="overlay" />}
      </>
    ),
  },

  overflow: {
    inside: () => <div id="overflowing" className="cell" style={{ position: 'absolute', top: 500 }} />,
  },

  'access key': { outside: () => <button id="keyed" accessKey="k" /> },

  copy: {
    inside: () => (
      <>
        <button id="copy" onClick={focusOutsideAndBack} />
        <button id="copy-later" onClick={() => setTimeout(focusOutsideAndBack)} />
      </>
    ),
  },

  select: {
    outside: () => (
      <button
        id="option"
        onClick={() => {
          stage().setOn(true);
          setTimeout(() => stage().find('before').focus());
        }}
      />
    ),
  },

  'takers of Escape': {
    inside: () => (
      <>
        <input id="cancels" onKeyDown={(event) => event.preventDefault()} />
        <input id="stops-keys" onKeyDown={(event) => event.stopPropagation()} />
        <div id="popover" popover="auto">
          Popover
        </div>
        <div id="manual" popover="manual" />
        <dialog id="dialog">
          <button />
        </dialog>
      </>
    ),
    outside: () => <div id="outside-popover" popover="auto" />,
  },
};
