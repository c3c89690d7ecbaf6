import React from 'react';
import { createRoot } from 'react-dom-client';
import Counter from '../../../examples/recipes/Counter.jsx';
import Dialog from '../../../examples/recipes/Dialog.jsx';
import Dropdown from '../../../examples/recipes/Dropdown.jsx';
import FieldGroup from '../../../examples/recipes/FieldGroup.jsx';
import Menu from '../../../examples/recipes/Menu.jsx';
import Sidebar from '../../../examples/recipes/Sidebar.jsx';

// An empty app with the recipe that the path names, as in /react-19/Menu, and a button to tab on to.
const Recipe = { Counter, Dialog, Dropdown, FieldGroup, Menu, Sidebar }[location.pathname.split('/')[2]];
window.reactVersion = React.version;

createRoot(document.getElementById('app')).render(
  <React.StrictMode>
    <Recipe />
    <p style={{ marginTop: 200 }}>
      <button className="ignore-react-onclickoutside">Next</button>
    </p>
  </React.StrictMode>,
);
