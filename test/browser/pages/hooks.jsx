import React from 'react';
import { useOnBlur, useOutsideClick } from 'react-onoutside';
import { makeSubject } from '../../support/subjects';
import { note, offer } from './scenes';

const noteType = (event) => note(event.type);
const HOOKS = {
  useOutsideClick: (options) => useOutsideClick({ handler: noteType, ...options }),
  useOnBlur: (options) => useOnBlur({ onBlur: noteType, ...options }),
};

/** Always enabled. The toggle and the field show the panel by the given handler. */
function Appearing({ useHook, opensOn, options }) {
  const [isOpen, setIsOpen] = React.useState(!opensOn);
  const opener = opensOn && { [opensOn]: ({ key }) => key !== 'Tab' && setIsOpen(true) };
  const ref = useHook(options);
  return (
    <>
      <input id="start" />
      <button id="toggle" {...opener} />
      <input id="field" defaultValue="some text to select" {...opener} />
      {isOpen && (
        <p id="panel" ref={ref}>
          Panel
        </p>
      )}
    </>
  );
}

/** With `isWithin`, the overlay is one of two elements; else it holds all of the component. */
function Overlaid({ Tag, isWithin }) {
  const [panel, overlay] = [React.useRef(null), React.useRef(null)];
  HOOKS.useOnBlur({ ref: isWithin ? [panel, overlay] : overlay, listenEsc: 'unhandled', listenTab: false });
  return (
    <>
      <p ref={panel}>Panel</p>
      <Tag id="overlay" ref={overlay} popover={Tag === 'div' ? 'auto' : undefined} onCancel={noteType}>
        <button />
      </Tag>
    </>
  );
}

/** As with Popper, both elements are kept in state. */
function InState({ useHook }) {
  const [[anchor, setAnchor], [panel, setPanel]] = [React.useState(null), React.useState(null)];
  useHook({ ref: [anchor, panel] });
  return (
    <>
      <button id="anchor" ref={setAnchor} />
      <p id="panel" ref={setPanel} />
      <p id="outside" />
    </>
  );
}

class Legacy extends React.Component {
  render() {
    return <p />;
  }
}

function Input({ ref }) {
  React.useImperativeHandle(ref, () => ({ focus() {}, nativeElement: null }), []);
  return <input />;
}

function Misplaced({ useHook, on }) {
  const Target = { class: Legacy, handle: Input, Fragment: React.Fragment }[on];
  return (
    <>
      <Target ref={useHook()} />
      <p id="outside" />
    </>
  );
}

function Editor({ eventTypes }) {
  return <input id="editor" ref={HOOKS.useOnBlur({ eventTypes })} />;
}

/** Each cell is selected as the mouse button goes down, and the selected one holds an editor. */
function Cells(options) {
  const [selected, setSelected] = React.useState('first');
  return ['first', 'second'].map((id) => (
    <div key={id} id={id} onMouseDown={() => setSelected(id)}>
      {id === selected && <Editor {...options} />}
    </div>
  ));
}

function closeEverything(event) {
  event.preventDefault();
  document.body.click();
}

offer({
  cells: (options) => <Cells {...options} />,
  appearing: (api, opensOn, options) => <Appearing useHook={HOOKS[api]} {...{ opensOn, options }} />,
  overlaid: (Tag, isWithin) => <Overlaid {...{ Tag, isWithin }} />,
  inState: (api) => <InState useHook={HOOKS[api]} />,
  misplaced: (api, on) => <Misplaced useHook={HOOKS[api]} on={on} />,
  closesEverything(api, options) {
    const Subject = makeSubject(api, options);
    return (
      <Subject onOutside={noteType}>
        <button id="close" onTouchEnd={closeEverything} />
      </Subject>
    );
  },
});
