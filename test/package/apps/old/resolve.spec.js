test('both entries load', () => {
  const Menu = () => null;
  expect(require('react-onclickoutside').default(Menu).displayName).toBe('OnClickOutside(Menu)');
  expect(require('react-onclickoutside/onblur').default()(Menu).displayName).toBe('WithOnBlur(Menu)');
});
