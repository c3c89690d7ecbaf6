import css from 'bootstrap/dist/css/bootstrap.min.css';
import React from 'react';
import Modal from 'react-bootstrap/Modal';
import { DIALOG_SCENES } from './dialogScenes';
import { addStyle, offer } from './show';

const Dialog = ({ open, ...props }) => <Modal show={open} {...props} />;

function HoldsModal({ Subject, stopsEscape }) {
  const [open, setOpen] = React.useState(false);
  return (
    <Subject>
      <button id="trigger" onClick={() => setOpen(true)}>
        Help
      </button>
      <Modal
        show={open}
        onHide={() => setOpen(false)}
        onEscapeKeyDown={stopsEscape ? (event) => event.stopPropagation() : undefined}
      >
        <p>Help</p>
      </Modal>
    </Subject>
  );
}

addStyle(css);
offer({ ...DIALOG_SCENES, HoldsModal }, { Dialog });
