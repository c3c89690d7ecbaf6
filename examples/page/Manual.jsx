import React from 'react';

const PAGES = [
  ['README.md', 'README', 'a quick start, and the main limits'],
  ['docs/api.md', 'API', 'every export and option'],
  ['docs/rules.md', 'Clicks, focus and Escape', 'exactly when your handler fires'],
  ['docs/react-19.md', 'React 19', 'running libraries that call findDOMNode'],
  ['docs/migration.md', 'Migration', 'replacing react-onclickoutside, up to React 19'],
  [
    'docs/other-libraries.md',
    'Other libraries and hooks',
    'moving from react-onblur and others, or from a HOC to a hook',
  ],
  ['docs/differences.md', 'Differences', 'what changes when you migrate'],
  ['docs/audit.md', 'Audit', 'finding the components that behave differently after the swap'],
  ['docs/testing.md', 'Testing', 'testing your components with Jest or Vitest'],
  ['docs/troubleshooting.md', 'Troubleshooting', 'symptoms and how to fix them'],
  ['docs/limits.md', 'Known limits', 'cases that it gets wrong, with workarounds'],
  ['docs/evidence.md', 'Evidence', 'tests, speed and size'],
];

export default function Manual() {
  return (
    <section id="manual">
      <h2>Manual</h2>
      <ul>
        {PAGES.map(([file, title, topic]) => (
          <li key={file}>
            <a href={file}>{title}</a>: {topic}
          </li>
        ))}
      </ul>
    </section>
  );
}
