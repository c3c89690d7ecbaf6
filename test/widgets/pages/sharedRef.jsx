import Button from '@mui/material/Button';
import React from 'react';
import { useOutsideClick } from 'react-onoutside';
import Textarea from 'react-textarea-autosize';
import { offer } from './show';

// In each scene a hook's returned ref meets the buttons #a and #b, and a click on #step moves on by one step.

const never = new Promise(() => {});

function Lazy({ suspends }) {
  if (suspends) throw never;
  return null;
}

const Handle = React.forwardRef(({ id }, ref) => {
  const inner = React.useRef(null);
  React.useImperativeHandle(ref, () => inner.current);
  return id ? <Button id={id} ref={inner} /> : null;
});

function Caller({ given, ids }) {
  React.useLayoutEffect(() => ids.forEach((id) => given(document.getElementById(id))), [given, ids]);
  return null;
}

const sceneOf = (content) =>
  function Scene({ kinds = [] }) {
    const [step, setStep] = React.useState(0);
    const ref = useOutsideClick({ handler: ({ target }) => window.calls.push(target.id) });
    const buttons = kinds.map((kind, index) =>
      React.createElement(kind === 'MUI' ? Button : 'button', { key: index, id: 'ab'[index], ref }, kind),
    );
    return (
      <>
        {buttons}
        {content(ref, step)}
        <button id="step" className="ignore-react-onclickoutside" onClick={() => setStep(step + 1)}>
          Step
        </button>
        <p id="outside">Outside</p>
      </>
    );
  };

const CALLS = [['a'], ['b'], ['none']];

offer({
  textarea: sceneOf((ref, step) => step === 0 && <Textarea ref={ref} />),
  panel: sceneOf((ref, step) => (
    <React.Suspense fallback={null}>
      <p ref={(element) => void ref(element)} />
      <Lazy suspends={step === 1} />
    </React.Suspense>
  )),
  closedPopup: sceneOf((ref) => <Handle ref={ref} />),
  effect: sceneOf((ref, step) => (
    <>
      <Button id="a" />
      <Button id="b" />
      <Caller given={ref} ids={CALLS[step]} />
    </>
  )),
  handles: sceneOf((ref, step) =>
    ['a', 'b'].map((id, index) => <Handle key={id} id={id} ref={index === step % 2 ? ref : null} />),
  ),
});
