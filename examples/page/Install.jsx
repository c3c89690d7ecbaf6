import React from 'react';
import { version } from '../../package.json';
import Source from './Source.jsx';

const TARBALL = `react-onoutside-${version}.tgz`;

const SWAP = `"dependencies": {
  "react-onclickoutside": "file:./${TARBALL}"
}`;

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
        <code>{TARBALL}</code> beside your app’s package.json. Then take one of three ways in.
      </p>
      <article className="card">
        <h3>Keep the original, on React&nbsp;19</h3>
        <p>
          React 19 removed <code>findDOMNode</code>, which react-onclickoutside calls. One import puts it
          back, for your other dependencies too. Nothing else changes. The original runs that way on this
          page.
        </p>
        <Source name="Terminal" text={`npm install ./${TARBALL}`} />
        <Source name="Your app’s first import" text="import 'react-onoutside/find-dom-node';" />
      </article>
      <article className="card">
        <h3>Swap the package</h3>
        <p>
          Install it under the old name: change this line, and run <code>npm install</code>. Your imports and
          classes stay as they are, and behave as in the comparison above. It is several times the original’s
          size. If a dependency uses the original too, read <code>docs/migration.md</code> before you install.
        </p>
        <Source name="package.json" text={SWAP} />
      </article>
      <article className="card">
        <h3>Use the hooks</h3>
        <p>
          For new code, on React 16.8 or later. <code>useOutsideClick</code> calls your handler for a press
          outside; <code>useOnBlur</code> also when focus leaves, and on Escape. The options are in{' '}
          <code>docs/api.md</code>.
        </p>
        <Source name="Terminal" text={`npm install ./${TARBALL}`} />
        <Source name="Popup.jsx" text={HOOK} />
      </article>
    </section>
  );
}
