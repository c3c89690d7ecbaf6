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

offer(DIALOG_SCENES, { Dialog });
