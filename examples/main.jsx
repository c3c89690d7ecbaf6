// First, as the original react-onclickoutside needs it on React 19.
import 'react-onoutside/find-dom-node';
import React, { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import Comparison from './page/Comparison.jsx';
import Install from './page/Install.jsx';
import Log from './page/Log.jsx';
import Recipes from './page/Recipes.jsx';
import './page/page.css';

createRoot(document.getElementById('app')).render(
  <StrictMode>
    <header>
      <h1>react-onoutside</h1>
      <p>
        Tells a React component about a press outside it, focus leaving it, and Escape, so that menus and
        dialogs close when they should. It replaces react-onclickoutside and react-onblur on React 15.5 to 19,
        with no change to your classes, and has hooks for new code.
      </p>
      <nav aria-label="Sections">
        <a href="#comparison">Beside the original</a>
        <a href="#recipes">Recipes</a>
        <a href="#install">Install</a>
      </nav>
    </header>
    <main>
      <Comparison />
      <Recipes />
      <Install />
    </main>
    <Log />
    <footer>This page runs on React {React.version}, in StrictMode.</footer>
  </StrictMode>,
);
