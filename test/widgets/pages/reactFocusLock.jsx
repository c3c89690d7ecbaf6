import React from 'react';
import FocusLock from 'react-focus-lock';
import { DIALOG_SCENES } from './dialogScenes';
import { offer } from './show';

const Dialog = ({ open, children }) =>
  open && (
    <FocusLock className="window" returnFocus>
      {children}
    </FocusLock>
  );

/** Its button puts the first step away as `way` says, or else opens a modal that is outside. */
function Wizard({ Subject, way }) {
  const [isDone, setIsDone] = React.useState(false);
  const modal = React.useRef(null);
  const step = { hidden: { hidden: true }, inert: { inert: '' }, style: { style: { display: 'none' } } }[way];
  React.useEffect(() => {
    if (isDone && way === 'showModal') modal.current.showModal();
    if (isDone && way === 'inert page') document.getElementById('before').focus();
  }, [isDone, way]);
  return (
    <FocusLock>
      <input id="before" />
      <div inert={isDone && way === 'inert page' ? '' : undefined}>
        <Subject>
          <p>Wizard</p>
          <div {...(isDone && step)}>
            <button id="next" onClick={() => setIsDone(true)} />
          </div>
        </Subject>
      </div>
      <p id="outside">Outside</p>
      <dialog ref={modal}>
        <button id="in-modal" />
      </dialog>
    </FocusLock>
  );
}

offer({ ...DIALOG_SCENES, Wizard }, { Dialog });
