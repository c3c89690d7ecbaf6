// This comes first, because react-onclickoutside needs it on React 19.
import 'react-onoutside/find-dom-node';
import React, { StrictMode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import Comparison from './page/Comparison.jsx';
import Install from './page/Install.jsx';
import Log from './page/Log.jsx';
import Manual from './page/Manual.jsx';
import Recipes from './page/Recipes.jsx';
import './page/page.css';

const page = (
  <StrictMode>
    <header>
      <h1>react-onoutside</h1>
      <p>
        Close a menu or dialog when the user clicks outside it, moves focus away or presses Escape. It has
        hooks for new code, and replaces react-onclickoutside and react-onblur on React 15.5 to 19.
      </p>
      <nav aria-label="Sections">
        <a href="#comparison">Comparison</a>
        <a href="#recipes">Recipes</a>
        <a href="#install">Install</a>
        <a href="#manual">Manual</a>
      </nav>
    </header>
    <main>
      <Comparison />
      <Recipes />
      <Install />
      <Manual />
    </main>
    <Log />
    <footer>This page runs on React {React.version}, in StrictMode.</footer>
  </StrictMode>
);

// Render at once, so that the browser can scroll to the section in an address such as /#manual.
flushSync(() => createRoot(document.getElementById('app')).render(page));
