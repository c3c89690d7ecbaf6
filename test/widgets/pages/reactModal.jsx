import React from 'react';
import Modal from 'react-modal';
import { DIALOG_SCENES } from './dialogScenes';
import { offer } from './show';

Modal.setAppElement('#app');
const Dialog = ({ open, children }) => <Modal isOpen={open}>{children}</Modal>;

offer(DIALOG_SCENES, { Dialog });
