import React from 'react';
import * as Aria from 'react-aria-components';
import { DIALOG_SCENES } from './dialogScenes';
import { offer } from './show';

const Dialog = ({ open, children }) => (
  <Aria.ModalOverlay isOpen={open} className="backdrop">
    <Aria.Modal className="window">
      <Aria.Dialog aria-label="Dialog">{children}</Aria.Dialog>
    </Aria.Modal>
  </Aria.ModalOverlay>
);

const Select = ({ onChoose }) => (
  <Aria.Select aria-label="Kind" onChange={onChoose}>
    <Aria.Button id="trigger">
      <Aria.SelectValue />
    </Aria.Button>
    <Aria.Popover>
      <Aria.ListBox>
        <Aria.ListBoxItem id="note" textValue="Note">
          <span id="choice">Note</span>
        </Aria.ListBoxItem>
      </Aria.ListBox>
    </Aria.Popover>
  </Aria.Select>
);

const HoldsSelect = ({ Subject }) => (
  <>
    <p id="outside">Outside</p>
    <Subject>
      <p id="text">Panel</p>
      <Select />
    </Subject>
  </>
);

offer({ ...DIALOG_SCENES, HoldsSelect }, { Dialog, Opener: Select });
