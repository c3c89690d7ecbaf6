import React from 'react';
import ReactDOM from 'react-dom';
import { makeSubject } from '../../support/subjects';
import { note, offer } from './scenes';

const focus = (id) => document.getElementById(id).focus();

function Layer({ Subject, name, afterClosing, children }) {
  const [isOpen, setIsOpen] = React.useState(true);
  function close() {
    note(name);
    ReactDOM.flushSync(() => setIsOpen(false));
    afterClosing?.();
  }
  return isOpen && <Subject onOutside={close}>{children}</Subject>;
}

const Outside = () => (
  <div>
    <input id="field" />
    <input id="other-field" />
    <button id="button" />
    <label id="label" htmlFor="field">
      Label
    </label>
    <p id="outside">Outside</p>
    <iframe id="frame" src="/blank" />
    <iframe id="other-frame" src="/blank" />
  </div>
);

/** Like most dialogs, the top one gives focus to something outside as it closes. */
function Nested({ Subject }) {
  const [portals, setPortals] = React.useState(null);
  const top = (
    <Layer Subject={Subject} name="top" afterClosing={() => setTimeout(() => focus('other-field'), 10)}>
      <input id="in-top" />
    </Layer>
  );
  return (
    <>
      <Layer Subject={Subject} name="lower">
        <p id="in-lower">Lower</p>
        {portals && ReactDOM.createPortal(top, portals)}
      </Layer>
      <div ref={setPortals} />
      <Outside />
    </>
  );
}

function Confirming({ Subject, when }) {
  const [isAsking, setIsAsking] = React.useState(false);
  function confirm() {
    setIsAsking(false);
    if (when === 'at once') focus('field');
    else setTimeout(() => focus('field'), 10);
  }
  return (
    <>
      <Layer Subject={Subject} name="lower">
        <button id="ask" onClick={() => setIsAsking(true)} />
      </Layer>
      {isAsking && (
        <Layer Subject={Subject} name="confirmation">
          <input id="reason" autoFocus />
          <button id="confirm" onClick={confirm} />
        </Layer>
      )}
      <Outside />
    </>
  );
}

const subjectFor = (api, options) => makeSubject(api, { onlyTopmost: true, ...options });

offer({
  nested: (api, options) => <Nested Subject={subjectFor(api, options)} />,
  confirming: (api, when) => <Confirming Subject={subjectFor(api)} when={when} />,
});
