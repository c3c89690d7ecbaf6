import { auditReport } from 'react-onoutside/audit';
import React from 'react';
import ReactDOM from 'react-dom';
import original from 'react-onclickoutside';
import onClickOutside, { setOnClickOutsideDefaults } from 'react-onoutside';
import { createRoot } from '../../support/createRoot';

window.auditReport = auditReport;
window.outcome = [];

const box = { width: 200, height: 60, margin: 8, background: '#def' };

class Menu extends React.Component {
  handleClickOutside(event) {
    window.outcome.push(`${event.type} calls`);
    this.props.onClose();
  }
  render() {
    return (
      <div id="menu" style={box}>
        <input id="field" />
        {ReactDOM.createPortal(<div id="far" style={box} />, document.body)}
      </div>
    );
  }
}

const noteInstance = (wrapper) => void (wrapper && (window.instance = new WeakRef(wrapper)));

function Page({ Wrapped, props, startsClosed, closes }) {
  const [isOpen, setIsOpen] = React.useState(!startsClosed);
  return (
    <form onSubmit={(event) => event.preventDefault()}>
      <div id="toggle" style={box} onPointerDown={() => ReactDOM.flushSync(() => setIsOpen(true))} />
      <div id="outside" style={box} />
      <div id="scroller" style={{ ...box, overflowY: 'scroll' }}>
        <div style={{ height: 400 }} />
      </div>
      <label>
        <span id="label">Label</span>
        <input type="checkbox" />
      </label>
      <button>Submit</button>
      {isOpen && <Wrapped ref={noteInstance} {...props} onClose={() => closes && setIsOpen(false)} />}
    </form>
  );
}

window.show = (isOriginal, { config, isLocked, stopsAtOnce, ...scene }) => {
  const Wrapped = (isOriginal ? original : onClickOutside)(Menu, config);
  createRoot(document.getElementById('app')).render(<Page Wrapped={Wrapped} {...scene} />);
  if (isLocked) document.body.style.pointerEvents = 'none';
  if (stopsAtOnce) document.addEventListener('mousedown', (event) => event.stopImmediatePropagation());
  for (const type of ['mousedown', 'touchstart']) {
    const noteCancel = (event) => event.defaultPrevented && window.outcome.push(`${type} cancelled`);
    window.addEventListener(type, (event) => setTimeout(noteCancel, 0, event), true);
  }
};

/** Like a colour picker: its list and the list's backdrop are portals, and choosing the option removes it. */
class Panel extends React.Component {
  state = { isChosen: false };
  handleClickOutside(event) {
    window.outcome.push(`${event.type} calls`);
    this.props.onClose();
  }
  render() {
    const choose = () => this.setState({ isChosen: true });
    const option = <div id="option" style={{ ...box, position: 'relative' }} onMouseDown={choose} />;
    return (
      <div id="panel" className={this.props.className} style={box}>
        {ReactDOM.createPortal(<div id="backdrop" style={{ position: 'fixed', inset: 0 }} />, document.body)}
        {!this.state.isChosen && ReactDOM.createPortal(option, document.body)}
      </div>
    );
  }
}

function PanelPage({ Wrapped, className, closes }) {
  const [isOpen, setIsOpen] = React.useState(true);
  return isOpen && <Wrapped className={className} onClose={() => closes && setIsOpen(false)} />;
}

window.showPanel = (isOriginal, { config, defaults, ...scene }) => {
  setOnClickOutsideDefaults(defaults);
  const Wrapped = (isOriginal ? original : onClickOutside)(Panel, config);
  createRoot(document.getElementById('app')).render(<PanelPage Wrapped={Wrapped} {...scene} />);
};

const FIELDS = 'className getAttribute localName children parentNode nodeType shadowRoot'.split(' ');
const fields = FIELDS.map((name) => <input key={name} name={name} />);

window.showForms = () => {
  const [Search, Plain] = [<form className="search">{fields}</form>, <p />].map((content) =>
    onClickOutside(() => content),
  );
  const Filters = () => (
    <>
      <Search />
      <form className="filters">
        {fields}
        <Plain />
      </form>
    </>
  );
  createRoot(document.getElementById('app')).render(<Filters />);
};
