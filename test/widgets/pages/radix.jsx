import * as Radix from '@radix-ui/react-dialog';
import React from 'react';
import { DIALOG_SCENES } from './dialogScenes';
import { offer } from './show';

// Radix gives focus back to its own trigger only, and the scenes bring theirs.
const focusTrigger = () => document.getElementById('trigger').focus();

const Dialog = ({ open, children }) => (
  <Radix.Root open={open}>
    <Radix.Portal>
      <Radix.Overlay className="backdrop" />
      <Radix.Content className="window" aria-describedby={undefined} onCloseAutoFocus={focusTrigger}>
        <Radix.Title>Dialog</Radix.Title>
        {children}
      </Radix.Content>
    </Radix.Portal>
  </Radix.Root>
);

offer(DIALOG_SCENES, { Dialog });
