import Tab from '@mui/material/Tab';
import Tabs from '@mui/material/Tabs';
import { Select } from 'antd';
import Quill from 'quill';
import React from 'react';
import { ListBox, ListBoxItem } from 'react-aria-components';
import { offer } from './show';

const startQuill = (element) => void (element && new Quill(element));

const WIDGETS = {
  "MUI's Tabs": (
    <Tabs value={0}>
      <Tab label="One" />
    </Tabs>
  ),
  "React Aria's ListBox": (
    <ListBox aria-label="List" selectionMode="single">
      <ListBoxItem>One</ListBoxItem>
    </ListBox>
  ),
  "antd's Select": <Select options={[]} />,
  Quill: <div ref={startQuill} />,
};

/** F2 in the widget focuses #next. The panel around it is hidden by that key's handler, or by an `onBlur`. */
function Panel({ Subject, widget, hiddenBy }) {
  const [isHidden, setIsHidden] = React.useState(false);
  const [, setIsSaved] = React.useState(false);
  function leave({ key }) {
    if (key !== 'F2') return;
    (hiddenBy === 'onBlur' ? setIsSaved : setIsHidden)(true);
    document.getElementById('next').focus();
  }
  const hideIfLeft = ({ relatedTarget }) => relatedTarget?.id === 'next' && setIsHidden(true);
  return (
    <>
      <Subject>
        <div onBlur={hiddenBy === 'onBlur' ? hideIfLeft : undefined}>
          <input id="first" />
          <div id="panel" hidden={isHidden} onKeyDownCapture={leave}>
            {WIDGETS[widget]}
          </div>
        </div>
      </Subject>
      <input id="next" />
      <p id="outside">Outside</p>
    </>
  );
}

offer({ Panel });
