import { FocusTrap } from 'focus-trap-react';
import React from 'react';
import { DIALOG_SCENES } from './dialogScenes';
import { offer } from './show';

const Dialog = ({ open, children }) =>
  open && (
    <FocusTrap>
      <div className="window">{children}</div>
    </FocusTrap>
  );

offer(DIALOG_SCENES, { Dialog });
