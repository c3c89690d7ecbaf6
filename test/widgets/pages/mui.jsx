import Dialog from '@mui/material/Dialog';
import MenuItem from '@mui/material/MenuItem';
import Select from '@mui/material/Select';
import React from 'react';
import { DIALOG_SCENES } from './dialogScenes';
import { offer } from './show';

const Opener = ({ onChoose }) => (
  <Select id="trigger" value="" onChange={onChoose}>
    <MenuItem id="choice" value="note" disableRipple>
      Note
    </MenuItem>
  </Select>
);

offer(DIALOG_SCENES, { Dialog, Opener });
