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

const focusSoon = (id) => setTimeout(() => stage().find(id).focus(), 30);

/** Does to itself what its id says, and a focus trap answers. */
function GoingButton({ id, onClick = () => focusSoon('around') }) {
  const [isPressed, setIsPressed] = React.useState(false);
  if (isPressed && id !== 'disables-itself') return null;
  return <button id={id} disabled={isPressed} onClick={() => (setIsPressed(true), onClick())} />;
}

const startsListening = <input id="starts" onFocus={() => stage().setOn(true)} />;

function Editable({ id, opensOn }) {
  const [isEditing, setIsEditing] = React.useState(false);
  const edit = () => (setIsEditing(true), stage().setOn(true), setTimeout(() => focusSoon('cell'), 50));
  return isEditing ? <input autoFocus /> : <div id={id} className="cell" {...{ [opensOn]: edit }} />;
}

function Cell({ children }) {
  function onKeyDown({ key }) {
    if (key === 'Enter') stage().find('cell').focus();
    if (key === 'ArrowDown') stage().find('before').focus();
  }
  const onMouseDown = ({ target, currentTarget }) => target.id !== 'starts' && currentTarget.focus();
  return <div id="cell" tabIndex={-1} style={{ padding: 20 }} {...{ onKeyDown, onMouseDown, children }} />;
}

const PRINT_FRAMES = {
  'off-screen': 'position: absolute; top: -200px; left: -200px',
  sizeless: 'width: 0; height: 0; border: 2px solid',
  hidden: 'visibility: hidden',
};

function printWith(style) {
  const frame = Object.assign(document.createElement('iframe'), { src: '/blank', style });
  frame.onload = () => frame.contentWindow.focus();
  document.body.append(frame);
}

const CLIPS_FAR_OUT = { overflow: 'clip', overflowClipMargin: '400px' };

export const EXTRAS = {
  'widgets that move focus': {
    inside: () => (
      <>
        <GoingButton id="removes-itself" />
        <GoingButton id="disables-itself" />
        <GoingButton id="done" onClick={() => stage().find('outside-input').focus()} />
        <GoingButton
          id="just-goes"
          onClick={() => addEventListener('keydown', () => stage().find('before').focus())}
        />
        {startsListening}
      </>
    ),
    outside: () => (
      <button id="cancels-tap" onTouchEnd={(event) => (event.preventDefault(), focusSoon('before'))} />
    ),
  },

  'button that onClick removes': { outside: () => <GoingButton id="outside-going" onClick={() => {}} /> },

  'frame before a field': {
    outside: () => (
      <>
        <iframe
          id="filled-frame"
          className="ignored"
          srcDoc='<input style="position: fixed; inset: 0; height: 100%">'
        />
        <input id="after-frame" />
      </>
    ),
  },

  cell: {
    around: Cell,
    inside: () => (
      <>
        <Editable id="edits" opensOn="onClick" />
        <Editable id="edits-twice" opensOn="onDoubleClick" />
        <button id="gives-back" onClick={() => (stage().setOn(true), focusSoon('cell'))} />
        {startsListening}
      </>
    ),
  },

  print: {
    inside: () =>
      Object.entries(PRINT_FRAMES).map(([kind, style]) => (
        <button key={kind} id={`prints-${kind}`} onClick={() => printWith(style)} />
      )),
  },

  modal: {
    around: ({ children }) => (
      <>
        <div
          className="ignore-react-onclickoutside"
          style={{ position: 'absolute', width: 300, height: 120 }}
        />
        <div id="modal" style={{ position: 'relative', padding: 30, pointerEvents: 'auto' }}>
          <div id="modal-content">{children}</div>
        </div>
      </>
    ),
  },

  'image named children': { outside: () => <img name="children" alt="" /> },

  'transparent frame': { outside: () => <iframe id="clear-frame" src="/blank" style={{ opacity: 0 }} /> },

  'tiny frame': {
    outside: () => (
      <>
        <input id="before-tiny" className="ignored" />
        <iframe src="/blank" style={{ width: 0, height: 0 }} />
      </>
    ),
  },

  'unseen parts': {
    inside: () => (
      <>
        <div style={{ height: 30, overflow: 'auto' }}>
          <div id="clipped" style={{ width: 80, height: 1000 }} />
          <div id="escaping" className="cell" style={{ position: 'absolute', top: 450, left: 800 }} />
        </div>
        <div
          id="invisible"
          className="cell"
          style={{ position: 'absolute', top: 500, left: 800, visibility: 'hidden' }}
        />
        <div style={{ opacity: 0 }}>
          <div id="faded" className="cell" style={{ position: 'absolute', top: 500, left: 700 }} />
        </div>
      </>
    ),
  },

  'ancestors that hide nothing': {
    inside: () => (
      <>
        <div style={{ height: 10, overflow: 'hidden' }}>
          <div style={{ zoom: 1.1 }}>
            <div id="zoomed" className="cell" style={{ position: 'absolute', top: 450, left: 600 }} />
          </div>
        </div>
        <table>
          <tbody>
            <tr style={{ overflow: 'hidden' }}>
              <td style={{ position: 'relative', height: 10 }}>
                <div id="below-row" className="cell" style={{ position: 'absolute', top: 300 }} />
              </td>
            </tr>
          </tbody>
        </table>
        <div style={{ position: 'relative', height: 10, overflow: 'hidden' }}>
          <div style={{ zoom: 1.1 }}>
            <div id="zoomed-fixed" className="cell" style={{ position: 'fixed', top: 400, left: 600 }} />
          </div>
        </div>
        <div>
          <ruby style={{ position: 'relative', overflow: 'hidden' }}>
            <div id="below-ruby" className="cell" style={{ position: 'absolute', top: 250 }} />
          </ruby>
        </div>
        <div style={{ height: 10, ...(CSS.supports('overflow-clip-margin', '1px') && CLIPS_FAR_OUT) }}>
          <div id="in-margin" className="cell" style={{ marginTop: 200 }} />
        </div>
        <div style={{ opacity: 0 }}>
          <div id="on-top" className="cell" popover="manual" ref={(popover) => popover?.showPopover()} />
        </div>
      </>
    ),
  },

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
        <select id="picker">
          <option>One</option>
        </select>
        <div id="manual" popover="manual" />
        <dialog id="dialog">
          <button />
        </dialog>
      </>
    ),
    outside: () => <div id="outside-popover" popover="auto" />,
  },
};
