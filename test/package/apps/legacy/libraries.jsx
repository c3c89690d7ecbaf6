import Menu from '@material-ui/core/Menu';
import MenuItem from '@material-ui/core/MenuItem';
import React, { useState } from 'react';
import DatePicker from 'react-datepicker';
import Draggable from 'react-draggable';
import InputMask from 'react-input-mask';
import Quill from 'react-quill';
import { SortableContainer, SortableElement } from 'react-sortable-hoc';
import Tether from 'react-tether';
import { CSSTransition } from 'react-transition-group';

export function Tethered() {
  return (
    <Tether attachment="top left" targetAttachment="bottom left" style={{ position: 'absolute' }}>
      <p id="target" style={{ margin: 100, height: 50 }} />
      <p id="popup">Tip</p>
    </Tether>
  );
}

export function MaterialMenu() {
  const [anchor, setAnchor] = useState(null);
  return (
    <>
      <button id="open" onClick={(event) => setAnchor(event.currentTarget)}>
        Menu
      </button>
      <Menu open={!!anchor} anchorEl={anchor} onClose={() => setAnchor(null)} transitionDuration={0}>
        <MenuItem id="popup">Item</MenuItem>
      </Menu>
    </>
  );
}

export function Fading() {
  return (
    <CSSTransition in appear timeout={0} classNames="fade">
      <p>Text</p>
    </CSSTransition>
  );
}

const Item = SortableElement(({ id }) => <p id={id}>{id}</p>);
const List = SortableContainer(({ ids }) => (
  <div>
    {ids.map((id, index) => (
      <Item key={id} id={id} index={index} />
    ))}
  </div>
));

export function Sortable() {
  const [ids, setIds] = useState(['first', 'second']);
  const swap = ({ oldIndex, newIndex }) => oldIndex !== newIndex && setIds(ids.toReversed());
  return <List ids={ids} onSortEnd={swap} />;
}

export function Dragged() {
  return (
    <Draggable>
      <p id="handle">Drag</p>
    </Draggable>
  );
}

export function Editor() {
  const [html, setHtml] = useState('');
  return (
    <>
      <Quill theme={null} value={html} onChange={setHtml} />
      <output>{html}</output>
    </>
  );
}

export function Masked() {
  const [text, setText] = useState('');
  return <InputMask mask="99/99" value={text} onChange={(event) => setText(event.target.value)} />;
}

export function Picker() {
  return <DatePicker id="open" showYearDropdown onChange={() => {}} />;
}
