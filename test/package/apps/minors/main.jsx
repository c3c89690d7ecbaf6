import React from 'react';
import ReactDOM from 'react-dom';
import * as client from 'react-dom-client';
import original from 'react-onclickoutside';
import { ClickOutside, onClickOutside, useOnBlur, useOutsideClick, withOnBlur } from 'react-onoutside';

const addBox = () => document.body.appendChild(document.createElement('div'));
const report = (name) => () => window.heard.push(name);
const Part = ({ id }) => <p id={id}>{id}</p>;

/** A root element, and where this React has them, a portal within a portal and a second root element. */
class Content extends React.Component {
  state = { isShown: !this.props.startsEmpty };
  containers = [addBox(), addBox()];
  componentDidMount() {
    this.setState({ isShown: true });
    this.props.setBlurListener?.(report('withOnBlur'));
  }
  handleClickOutside = report(this.props.name);
  render() {
    const { name, rootRef } = this.props;
    const [near, far] = this.containers;
    const portal = (child, container) => ReactDOM.createPortal?.(child, container);
    const root = (
      <div key="root" ref={rootRef}>
        <Part id={`${name}-root`} />
        {portal(<div>{portal(<Part id={`${name}-portal`} />, far)}</div>, near)}
      </div>
    );
    if (!this.state.isShown) return null;
    return ReactDOM.createPortal ? [root, <Part key="second" id={`${name}-fragment`} />] : root;
  }
}

const [Original, Clicks, Blurs] = [original(Content), onClickOutside(Content), withOnBlur()(Content)];
const SUBJECTS = {
  original: () => <Original name="original" />,
  onClickOutside: () => <Clicks name="onClickOutside" startsEmpty />,
  withOnBlur: () => <Blurs name="withOnBlur" />,
  ClickOutside: () => (
    <ClickOutside onClick={report('ClickOutside')}>
      <Content name="ClickOutside" />
    </ClickOutside>
  ),
  useOutsideClick: () => (
    <Content name="useOutsideClick" rootRef={useOutsideClick({ handler: report('useOutsideClick') })} />
  ),
  useOnBlur: () => <Content name="useOnBlur" rootRef={useOnBlur({ onBlur: report('useOnBlur') })} />,
};

window.heard = [];
window.show = (names) => {
  const page = <div>{names.map((key) => React.createElement(SUBJECTS[key], { key }))}</div>;
  const createRoot = Reflect.get(client, 'createRoot');
  if (createRoot) ReactDOM.flushSync(() => createRoot(addBox()).render(page));
  else ReactDOM.render(page, addBox());
  return React.version;
};
