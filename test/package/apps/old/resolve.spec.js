test('every entry loads', () => {
  const Menu = () => null;
  expect(require('react-onclickoutside').default(Menu).displayName).toBe('OnClickOutside(Menu)');
  expect(require('react-onclickoutside/onblur').default()(Menu).displayName).toBe('WithOnBlur(Menu)');
  expect(require('react-onclickoutside/audit').auditReport()).toEqual([]);
  expect(require('react-onclickoutside/find-dom-node').findDOMNode).toBe(require('react-dom').findDOMNode);
});
