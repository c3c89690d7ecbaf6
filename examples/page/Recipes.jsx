import React from 'react';
import Counter from '../recipes/Counter.jsx';
import counterJsx from '../recipes/Counter.jsx' with { type: 'text' };
import counterCss from '../recipes/Counter.css' with { type: 'text' };
import Dialog from '../recipes/Dialog.jsx';
import dialogJsx from '../recipes/Dialog.jsx' with { type: 'text' };
import dialogCss from '../recipes/Dialog.css' with { type: 'text' };
import Dropdown from '../recipes/Dropdown.jsx';
import dropdownJsx from '../recipes/Dropdown.jsx' with { type: 'text' };
import dropdownCss from '../recipes/Dropdown.css' with { type: 'text' };
import FieldGroup from '../recipes/FieldGroup.jsx';
import fieldGroupJsx from '../recipes/FieldGroup.jsx' with { type: 'text' };
import fieldGroupCss from '../recipes/FieldGroup.css' with { type: 'text' };
import Menu from '../recipes/Menu.jsx';
import menuJsx from '../recipes/Menu.jsx' with { type: 'text' };
import menuCss from '../recipes/Menu.css' with { type: 'text' };
import Sidebar from '../recipes/Sidebar.jsx';
import sidebarJsx from '../recipes/Sidebar.jsx' with { type: 'text' };
import sidebarCss from '../recipes/Sidebar.css' with { type: 'text' };
import Source from './Source.jsx';

const RECIPES = [
  {
    id: 'dropdown',
    title: 'A dropdown with a submenu',
    api: 'onClickOutside',
    Recipe: Dropdown,
    file: 'Dropdown',
    jsx: dropdownJsx,
    css: dropdownCss,
    hint: 'Open it, then Berries, and pick one. The submenu is in a portal, and still counts as inside. Press anywhere else to close it. The class itself handles Escape, Tab and the arrow keys.',
  },
  {
    id: 'menu',
    title: 'A menu in a portal',
    api: 'withOnBlur',
    Recipe: Menu,
    file: 'Menu',
    jsx: menuJsx,
    css: menuCss,
    hint: 'Open it, and move with the arrow keys. Escape, Tab or a press outside closes it.',
  },
  {
    id: 'dialog',
    title: 'A dialog with a list',
    api: 'useOnBlur',
    Recipe: Dialog,
    file: 'Dialog',
    jsx: dialogJsx,
    css: dialogCss,
    hint: 'Open the dialog, then its list of sizes. Press the backdrop twice, or Escape twice. Each closes only the top layer. In the log, the dialog’s line comes before the list’s.',
  },
  {
    id: 'sidebar',
    title: 'A sidebar with a popover',
    api: 'ClickOutside',
    Recipe: Sidebar,
    file: 'Sidebar',
    jsx: sidebarJsx,
    css: sidebarCss,
    hint: 'Open it, then “What counts?”. The first Escape or press on the backdrop closes the popover, and the second the sidebar.',
  },
  {
    id: 'fields',
    title: 'A group of fields',
    api: 'useOnBlur',
    Recipe: FieldGroup,
    file: 'FieldGroup',
    jsx: fieldGroupJsx,
    css: fieldGroupCss,
    hint: 'Type 9, press Tab, and type 5. Nothing is checked while you move between the fields. Leave the group, by Tab or a press, and it checks the range.',
  },
  {
    id: 'counter',
    title: 'A counter',
    api: 'useOutsideClick',
    Recipe: Counter,
    file: 'Counter',
    jsx: counterJsx,
    css: counterCss,
    hint: 'Press the button or the shaded area, and it counts. The number itself and the rest of the page don’t count.',
  },
];

export default function Recipes() {
  return (
    <section id="recipes">
      <h2>Recipes</h2>
      <p>
        Each runs on React 18 and 19, and takes no props. Paste the component into a file, and its CSS into
        your stylesheet.
      </p>
      {RECIPES.map(({ id, title, api, Recipe, file, jsx, css, hint }) => (
        <article key={id} id={id} className="card">
          <h3>
            {title} <code>{api}</code>
          </h3>
          <p>{hint}</p>
          <style>{css}</style>
          <Recipe />
          <details>
            <summary>Source and CSS</summary>
            <Source name={`${file}.jsx`} text={jsx} />
            <Source name={`${file}.css`} text={css} />
          </details>
        </article>
      ))}
    </section>
  );
}
