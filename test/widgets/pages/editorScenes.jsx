import React from 'react';

// Each takes a library's `startEditor(element)`, which gives the editor, or a promise of it.

function Editor({ startEditor, ...settings }) {
  const [start] = React.useState(() => async (element) => {
    if (element) window.editor = await startEditor(element, settings);
  });
  return (
    <div>
      <div ref={start} />
    </div>
  );
}

const focusEditor = () => window.editor.focus();

const HoldsEditor = ({ Subject, ...props }) => (
  <>
    <Subject>
      <button id="insert" onClick={focusEditor}>
        Insert
      </button>
      <Editor {...props} />
    </Subject>
    <p id="outside">Outside</p>
  </>
);

const BesideEditor = ({ Subject, handlerFocusesEditor, ...props }) => (
  <>
    <Subject onOutside={handlerFocusesEditor ? focusEditor : undefined}>
      <input id="field" />
      <button id="insert" onClick={focusEditor}>
        Insert
      </button>
    </Subject>
    <Editor {...props} />
    <p id="outside">Outside</p>
  </>
);

export const EDITOR_SCENES = { HoldsEditor, BesideEditor };
