import React from 'react';
import { createRoot } from 'react-dom/client';
import * as libraries from './libraries';
import * as own from './own';

window.reactVersion = React.version;

/** One scene at a time, since an error in one would unmount the others. */
window.show = (name) => {
  const Scene = { ...libraries, ...own }[name];
  createRoot(document.getElementById('app')).render(<Scene />);
};
