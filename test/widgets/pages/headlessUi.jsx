import * as Headless from '@headlessui/react';
import React from 'react';
import { DIALOG_SCENES } from './dialogScenes';
import { offer } from './show';

const Dialog = ({ open, children }) => (
  <Headless.Dialog open={open} onClose={() => {}} className="backdrop">
    <Headless.DialogPanel className="window">{children}</Headless.DialogPanel>
  </Headless.Dialog>
);

const Opener = ({ onChoose }) => (
  <Headless.Menu>
    <Headless.MenuButton id="trigger">New</Headless.MenuButton>
    <Headless.MenuItems anchor="bottom">
      <Headless.MenuItem as="button" id="choice" onClick={onChoose}>
        Note
      </Headless.MenuItem>
    </Headless.MenuItems>
  </Headless.Menu>
);

offer(DIALOG_SCENES, { Dialog, Opener });
