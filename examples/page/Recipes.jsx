import React, { useState } from 'react';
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
    hint: 'Open the dropdown, then Berries, and pick one. The submenu is in a portal, but still counts as inside. Click anywhere else to close it. The component’s own code handles the keyboard.',
  },
  {
    id: 'menu',
    title: 'A menu in a portal',
    api: 'withOnBlur',
    Recipe: Menu,
    file: 'Menu',
    jsx: menuJsx,
    css: menuCss,
    hint: 'Open the menu, and move through it with the arrow keys. To close it, click outside, or press Escape or Tab.',
  },
  {
    id: 'dialog',
    title: 'A dialog with a list',
    api: 'useOnBlur',
    Recipe: Dialog,
    file: 'Dialog',
    jsx: dialogJsx,
    css: dialogCss,
    hint: 'Open the dialog, then its list of sizes. Click the backdrop or press Escape, and only the list closes. Do it again to close the dialog.',
  },
  {
    id: 'sidebar',
    title: 'A sidebar with a popover',
    api: 'ClickOutside',
    Recipe: Sidebar,
    file: 'Sidebar',
    jsx: sidebarJsx,
    css: sidebarCss,
    hint: 'Open the sidebar, then “What counts?”. Click the backdrop or press Escape, and only the popover closes. Do it again to close the sidebar.',
  },
  {
    id: 'fields',
    title: 'A group of fields',
    api: 'useOnBlur',
    Recipe: FieldGroup,
    file: 'FieldGroup',
    jsx: fieldGroupJsx,
    css: fieldGroupCss,
    hint: 'Type 9, press Tab, and type 5. Nothing is validated while you move between the fields. Press Tab again or click outside, and the range is validated.',
  },
  {
    id: 'counter',
    title: 'A counter',
    api: 'useOutsideClick',
    Recipe: Counter,
    file: 'Counter',
    jsx: counterJsx,
    css: counterCss,
    hint: 'Click the button or the shaded area, and the number goes up. Clicks on the number or on the rest of the page don’t count.',
  },
];

export default function Recipes() {
  const [isSwapped, setIsSwapped] = useState(false);
  const packageName = isSwapped ? 'react-onclickoutside' : 'react-onoutside';
  return (
    <section id="recipes">
      <h2>Recipes</h2>
      <p>
        Each recipe runs on React 18 and 19, and takes no props. Paste the component into a file, and its CSS
        into your stylesheet. If you <a href="#swap">swapped the package</a>, your app knows it as{' '}
        <code>react-onclickoutside</code>, so the recipes must import that name.
      </p>
      <p>
        <label>
          {/* With autoComplete on, Back would restore the tick, but not the state. */}
          <input
            type="checkbox"
            autoComplete="off"
            checked={isSwapped}
            onChange={() => setIsSwapped(!isSwapped)}
          />{' '}
          Import from <code>react-onclickoutside</code>
        </label>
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
            <Source name={`${file}.jsx`} text={jsx.replace("'react-onoutside'", `'${packageName}'`)} />
            <Source name={`${file}.css`} text={css} />
          </details>
        </article>
      ))}
    </section>
  );
}
