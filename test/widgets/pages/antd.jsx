import { Modal } from 'antd';
import React from 'react';
import { DIALOG_SCENES, Form, Question } from './dialogScenes';
import { offer } from './show';

const Dialog = (props) => <Modal footer={null} closable={false} {...props} />;

function Confirms({ Subject }) {
  const [modal, dialogs] = Modal.useModal();
  // Should each dialog cause another call, the stack has to end somewhere.
  const ask = () => window.calls.length < 5 && modal.confirm({ content: <Question /> });
  return (
    <>
      <Form Subject={Subject} ask={ask} />
      {dialogs}
    </>
  );
}

offer({ ...DIALOG_SCENES, Confirms }, { Dialog });
