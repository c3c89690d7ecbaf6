import React, { useEffect, useRef, useState } from 'react';

const SHOWN_FOR_MS = 2500;

/** A block of code with a copy button. */
export default function Source({ name, text }) {
  const [status, setStatus] = useState('');
  const code = useRef(null);

  useEffect(() => {
    if (!status) return;
    const timer = setTimeout(setStatus, SHOWN_FOR_MS, '');
    return () => clearTimeout(timer);
  }, [status]);

  async function copy() {
    try {
      await navigator.clipboard.writeText(text);
      setStatus('Copied');
    } catch {
      getSelection().selectAllChildren(code.current);
      setStatus('Can’t copy. The text is selected.');
    }
  }

  return (
    <div className="source">
      <div className="source-bar">
        <span>{name}</span>
        <span role="status">{status}</span>
        <button type="button" aria-label={`Copy ${name}`} onClick={copy}>
          Copy
        </button>
      </div>
      <pre ref={code} tabIndex={0}>
        {text}
      </pre>
    </div>
  );
}
