import React, { StrictMode, useState } from 'react';
import { createRoot } from 'react-dom/client';
import Counter from './recipes/Counter.jsx';
import counterSource from './recipes/Counter.jsx' with { type: 'text' };
import Dialog from './recipes/Dialog.jsx';
import dialogSource from './recipes/Dialog.jsx' with { type: 'text' };
import Dropdown from './recipes/Dropdown.jsx';
import dropdownSource from './recipes/Dropdown.jsx' with { type: 'text' };
import FieldGroup from './recipes/FieldGroup.jsx';
import fieldGroupSource from './recipes/FieldGroup.jsx' with { type: 'text' };
import Menu from './recipes/Menu.jsx';
import menuSource from './recipes/Menu.jsx' with { type: 'text' };
import Sidebar from './recipes/Sidebar.jsx';
import sidebarSource from './recipes/Sidebar.jsx' with { type: 'text' };

const EXAMPLES = [
  [
    'dropdown',
    'A class dropdown',
    'onClickOutside',
    Dropdown,
    dropdownSource,
    'The submenu is in a portal, and still inside. The toggle carries the ignore class.',
  ],
  [
    'menu',
    'A portalled menu',
    'withOnBlur',
    Menu,
    menuSource,
    'Arrow keys move through it. Tab, Escape or a press outside closes it.',
  ],
  [
    'dialog',
    'A dialog with a dropdown',
    'useOnBlur',
    Dialog,
    dialogSource,
    'Escape closes one layer at a time. The page scrolls only while it is closed.',
  ],
  [
    'sidebar',
    'A sidebar',
    'ClickOutside',
    Sidebar,
    sidebarSource,
    'A press on the backdrop slides it out. So does Escape, unless its popover takes it.',
  ],
  [
    'fields',
    'A group of fields',
    'useOnBlur',
    FieldGroup,
    fieldGroupSource,
    'It validates when focus leaves the group, not between its fields.',
  ],
  [
    'counter',
    'A counter',
    'useOutsideClick',
    Counter,
    counterSource,
    'checkInOutside keeps it to presses within its parent.',
  ],
];

const SHOWN_ENTRIES = 12;

function describe({ type, key, target }) {
  const name =
    target.ariaLabel || target.className || (target.children.length ? '' : target.textContent.slice(0, 24));
  return `${key ? `${key} ` : ''}${type} on <${target.localName}> ${name}`;
}

function Page() {
  const [entries, setEntries] = useState([]);
  const log = (who, event) => {
    const how = describe(event);
    setEntries((earlier) =>
      [...earlier, { who, how, number: (earlier.at(-1)?.number ?? 0) + 1 }].slice(-SHOWN_ENTRIES),
    );
  };

  return (
    <>
      <header>
        <h1>react-onoutside</h1>
        <p>Six recipes, running on React {React.version} in StrictMode.</p>
      </header>
      <main>
        {EXAMPLES.map(([id, title, api, Example, source, hint]) => (
          <section key={id} id={id}>
            <h2>
              {title} <code>{api}</code>
            </h2>
            <p>{hint}</p>
            <Example log={log} />
            <details>
              <summary>Source</summary>
              <pre tabIndex={0}>{source}</pre>
            </details>
          </section>
        ))}
      </main>
      <aside>
        <h2>What dismissed what</h2>
        {!entries.length && <p>Nothing yet.</p>}
        <div role="log">
          <ol>
            {entries.map(({ who, how, number }) => (
              <li key={number} value={number}>
                <b>{who}</b>: {how}
              </li>
            ))}
          </ol>
        </div>
      </aside>
    </>
  );
}

createRoot(document.getElementById('app')).render(
  <StrictMode>
    <Page />
  </StrictMode>,
);
