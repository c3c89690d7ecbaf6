/** @jest-environment node */
import React from 'react';
import { renderToString } from 'react-dom/server';
import { auditReport } from 'react-onoutside/audit';
import onClickOutside from 'react-onoutside';
import TestRenderer from 'react-test-renderer';

test('with no DOM, components render as ever, and their rows show that nothing was compared', () => {
  const Wrapped = onClickOutside(() => <p />);
  const Page = () => <Wrapped />;
  expect(renderToString(<Page />)).toBe('<p></p>');
  const row = {
    name: 'OnClickOutside(Component)',
    where: '',
    mounts: 0,
    compared: 0,
    places: [],
    differences: [],
  };
  expect(auditReport()).toEqual([row]);
  TestRenderer.create(<Page />).unmount();
  expect(auditReport()).toEqual([
    { ...row, where: 'Page', mounts: 1, places: [{ where: 'Page', mounts: 1, compared: 0 }] },
  ]);
});
