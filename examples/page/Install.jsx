import React from 'react';
import { version } from '../../package.json';
import Source from './Source.jsx';

const TARBALL = `react-onoutside-${version}.tgz`;

const KEEP = `npm pkg set dependencies.react=19 dependencies.react-dom=19
npm pkg set 'overrides.react=$react' 'overrides.react-dom=$react-dom'
npm install ./${TARBALL}`;

const HOOK = `import { useOutsideClick } from 'react-onoutside';

export function Popup({ onClose, children }) {
  const ref = useOutsideClick({ handler: onClose });
  return <div ref={ref}>{children}</div>;
}`;

export default function Install() {
  return (
    <section id="install">
      <h2>Install</h2>
      <p>
        The package is not on npm yet. Run <code>npm pack</code> in the clone that serves this page, and copy{' '}
        <code>{TARBALL}</code> next to your app’s package.json. Then choose one of these three ways to use it.
      </p>
      <article id="hooks" className="card">
        <h3>Use the hooks</h3>
        <p>
          The hooks are for new code, on React 16.8 or later. <code>useOutsideClick</code> calls your handler
          for a click or tap outside. <code>useOnBlur</code> also calls it when focus leaves, and on Escape.
          The <a href="docs/api.md">API page</a> lists their options.
        </p>
        <Source name="Terminal" text={`npm install ./${TARBALL}`} />
        <Source name="Popup.jsx" text={HOOK} />
      </article>
      <article id="swap" className="card">
        <h3>Swap the package</h3>
        <p>
          If your app uses react-onclickoutside, you can install this package under that name. Your imports
          and classes stay as they are, and behave as in the comparison above. This package is several times
          larger. If one of your dependencies also uses react-onclickoutside, read the{' '}
          <a href="docs/migration.md">migration guide</a> first.
        </p>
        <p>
          In the <code>dependencies</code> of your package.json, replace the react-onclickoutside entry with
          this one. Then run <code>npm install</code>.
        </p>
        <Source name="package.json" text={`"react-onclickoutside": "file:./${TARBALL}"`} />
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
          These commands upgrade React, add two overrides to your package.json, and install this package.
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
