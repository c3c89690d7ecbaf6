import React from 'react';
import { INSTALL_SPEC, INTRODUCTION, SWAP_SPEC } from './packageSource.jsx';
import Source from './Source.jsx';

// `npm install` upgrades React where the app lists it, in dependencies or in devDependencies.
const KEEP = `npm pkg set 'overrides.react=$react' 'overrides.react-dom=$react-dom'
npm install react@19 react-dom@19
npm install ${INSTALL_SPEC}`;

const HOOK = `import React, { useState } from 'react';
import { useOutsideClick } from 'react-onoutside';

export default function Popup() {
  const [isOpen, setIsOpen] = useState(false);
  const ref = useOutsideClick({ enabled: isOpen, handler: () => setIsOpen(false) });

  // Keep the button inside the ref, or its click would close and reopen the popup.
  return (
    <div ref={ref} style={{ width: 'fit-content' }}>
      <button type="button" aria-expanded={isOpen} onClick={() => setIsOpen(!isOpen)}>
        Help
      </button>
      {isOpen && <p>Click outside to close this.</p>}
    </div>
  );
}`;

export default function Install() {
  return (
    <section id="install">
      <h2>Install</h2>
      <p>{INTRODUCTION}</p>
      <article id="hooks" className="card">
        <h3>Use the hooks</h3>
        <p>
          The hooks are for new code, on React 16.8 or later. <code>useOutsideClick</code> calls your handler
          for a click or tap outside. <code>useOnBlur</code> also calls it when focus leaves, and on Escape.
          The <a href="docs/api.md">API page</a> lists their options. To try the example, render{' '}
          <code>{'<Popup />'}</code>.
        </p>
        <Source name="Terminal" text={`npm install ${INSTALL_SPEC}`} />
        <Source name="Popup.jsx" text={HOOK} />
      </article>
      <article id="swap" className="card">
        <h3>Swap the package</h3>
        <p>
          If your app uses react-onclickoutside, you can install this package under that name. Your imports
          and classes stay as they are, and behave as in the comparison above. This package is several times
          larger.{' '}
        </p>
        <p>
          If your app has a package-lock.json, or if one of your dependencies also uses react-onclickoutside,
          follow the <a href="docs/migration.md">migration guide</a>. It has the extra steps that you need.
        </p>
        <p>
          Otherwise, in the <code>dependencies</code> of your package.json, replace the react-onclickoutside
          entry with this one. Then run <code>npm install</code>.
        </p>
        <Source name="package.json" text={`"react-onclickoutside": "${SWAP_SPEC}"`} />
        <p>
          After the swap, your app has no package named <code>react-onoutside</code>. Import everything from{' '}
          <code>react-onclickoutside</code>, including the hooks. The <a href="#recipes">recipes</a> have a
          checkbox that changes their imports.
        </p>
      </article>
      <article id="keep" className="card">
        <h3>Keep react-onclickoutside on React&nbsp;19</h3>
        <p>
          React 19 removed <code>findDOMNode</code>, which react-onclickoutside calls. One import restores it,
          for your other dependencies too.
        </p>
        <p>
          These commands add two overrides to your package.json, upgrade React, and install this package.
          Without the overrides, npm fails with <code>ERESOLVE</code>, because react-onclickoutside supports
          React only up to 18.
        </p>
        <Source name="Terminal" text={KEEP} />
        <Source name="Your app’s first import" text="import 'react-onoutside/find-dom-node';" />
        <p>
          Some tools, such as webpack and Next.js, also need a setting. The{' '}
          <a href="docs/react-19.md">React 19 page</a> lists them, and what else React 19 removed.
        </p>
      </article>
    </section>
  );
}
