import React from 'react';

// Each takes a library's `Dialog`, as `<Dialog open>{children}</Dialog>`.

export const Question = () => (
  <>
    <p id="question">Discard changes?</p>
    <button>Keep editing</button>
  </>
);

/** `ask` is the handler. */
export const Form = ({ Subject, ask }) => (
  <>
    <Subject onOutside={ask}>
      <input id="field" />
    </Subject>
    <input id="next" />
    <p id="outside">Outside</p>
  </>
);

function Asks({ Subject, Dialog }) {
  const [open, setOpen] = React.useState(false);
  return (
    <>
      <Form Subject={Subject} ask={() => setOpen(true)} />
      <Dialog open={open}>
        <Question />
      </Dialog>
    </>
  );
}

/** `children` is given the way to close the dialog. */
function TriggerAndDialog({ Dialog, children }) {
  const [open, setOpen] = React.useState(false);
  return (
    <>
      <button id="trigger" onClick={() => setOpen(true)}>
        Open
      </button>
      <Dialog open={open}>{children(() => setOpen(false))}</Dialog>
    </>
  );
}

function OnceButton({ fate }) {
  const [isUsed, setIsUsed] = React.useState(false);
  if (isUsed && fate === 'removes') return null;
  return (
    <button id="once" disabled={isUsed} onClick={() => setIsUsed(true)}>
      Once
    </button>
  );
}

const Trapped = ({ Subject, Dialog, fate }) => (
  <TriggerAndDialog Dialog={Dialog}>
    {() => (
      <div>
        <input id="before" />
        <Subject>
          <p>Panel</p>
          <OnceButton fate={fate} />
        </Subject>
        <p id="outside">Outside</p>
      </div>
    )}
  </TriggerAndDialog>
);

/** `Opener` shows a #trigger, which leads to a #choice. */
function Opens({ Subject, Opener, Dialog }) {
  const [isChosen, setIsChosen] = React.useState(false);
  return (
    <>
      <Opener Dialog={Dialog} onChoose={() => setIsChosen(true)} />
      {isChosen && (
        <Subject>
          <input id="field" />
        </Subject>
      )}
      <p id="outside">Outside</p>
    </>
  );
}

const DialogOpener = ({ Dialog, onChoose }) => (
  <TriggerAndDialog Dialog={Dialog}>
    {(close) => (
      <button id="choice" onClick={() => (close(), onChoose())}>
        Note
      </button>
    )}
  </TriggerAndDialog>
);

const OpensFromDialog = (props) => <Opens {...props} Opener={DialogOpener} />;

export const DIALOG_SCENES = { Asks, Trapped, Opens, OpensFromDialog };
