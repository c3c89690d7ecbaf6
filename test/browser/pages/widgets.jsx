import * as Select from '@radix-ui/react-select';
import copy from 'copy-text-to-clipboard';
import download from 'js-file-download';
import React from 'react';
import ReactSelect from 'react-select';
import { createRoot } from '../../support/createRoot';
import { makeSubject } from '../../support/subjects';

const FRUITS = [{ value: 'apple', label: 'Apple' }];

const RadixSelect = ({ id, ...props }) => (
  <Select.Root {...props}>
    <Select.Trigger id={id}>
      <Select.Value placeholder="Pick" />
    </Select.Trigger>
    <Select.Portal>
      <Select.Content position="popper">
        <Select.Viewport>
          <Select.Item id="apple" value="apple">
            <Select.ItemText>Apple</Select.ItemText>
          </Select.Item>
        </Select.Viewport>
      </Select.Content>
    </Select.Portal>
  </Select.Root>
);

function Page({ Subject, startsOff }) {
  const [on, setOn] = React.useState(!startsOff);
  const open = () => setOn(true);
  return (
    <>
      <RadixSelect id="controlled" value="" onValueChange={open} />
      <RadixSelect id="uncontrolled" onValueChange={open} />
      {on && (
        <Subject onOutside={(event) => window.calls.push(event.type)}>
          <p id="text">Panel</p>
          <button id="export" onClick={() => download('text', 'file.txt')}>
            Export
          </button>
          <button id="copy" onClick={() => copy('text')}>
            Copy
          </button>
          <ReactSelect id="react-select" classNamePrefix="fruit" options={FRUITS} />
          <RadixSelect id="radix" />
        </Subject>
      )}
    </>
  );
}

window.calls = [];
window.downloads = 0;
addEventListener('click', (event) => {
  // Nothing is written to disk.
  if (event.target.download) (window.downloads++, event.preventDefault());
});
window.show = (api, options, startsOff) =>
  createRoot(document.getElementById('app')).render(
    <Page Subject={makeSubject(api, options)} startsOff={startsOff} />,
  );
