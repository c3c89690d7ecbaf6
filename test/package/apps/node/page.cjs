require('react-onoutside/find-dom-node');
const React = require('react');
const { ClickOutside, onClickOutside, useOnBlur, useOutsideClick, withOnBlur } = require('react-onoutside');

const h = React.createElement;
const report = (name) => () => (window.heard ??= []).push(name);

const Clicks = onClickOutside(() => h('p', null, 'one'));
const Blurs = withOnBlur()(function Blurs({ setBlurListener }) {
  React.useEffect(() => void setBlurListener(report('withOnBlur')), [setBlurListener]);
  return h('p', null, 'two');
});

module.exports = function Page() {
  React.useEffect(() => void (window.isHydrated = true), []);
  return h(
    'div',
    null,
    h(Clicks, { handleClickOutside: report('onClickOutside') }),
    h(Blurs),
    h('p', { ref: useOutsideClick({ handler: report('useOutsideClick') }) }, 'three'),
    h('p', { ref: useOnBlur({ onBlur: report('useOnBlur') }) }, 'four'),
    h(ClickOutside, { onClick: report('ClickOutside') }, h('p', null, 'five')),
  );
};
