import React from 'react';
import ReactDOM from 'react-dom';
import { createRoot } from '../../support/createRoot';
import { makeSubject } from '../../support/subjects';
import { trackListeners } from '../../support/trackListeners';
import { EXTRAS } from './extras';
import css from './stage.css';

const roots = [document];
const calls = [];
const listeners = trackListeners();

const Cell = ({ id, className = '', ...props }) => (
  <div id={id} className={`cell ${className}`} {...props}>
    {id}
  </div>
);

const Scroller = (props) => (
  <div className="scroller" {...props}>
    <div />
  </div>
);

/** Swaps its element for another as soon as it is pressed. */
function Vanishing({ id }) {
  const [presses, setPresses] = React.useState(0);
  const swap = () => ReactDOM.flushSync(() => setPresses(presses + 1));
  const listen = (node) => node?.addEventListener('mousedown', swap);
  return (
    <div key={presses} id={id} className="cell" ref={listen}>
      {id}
    </div>
  );
}

const PRESS_EVENTS = ['pointerdown', 'mousedown', 'touchstart', 'pointerup', 'mouseup', 'click'];
const stopPresses = (node) =>
  PRESS_EVENTS.forEach((type) => node?.addEventListener(type, (event) => event.stopPropagation()));

function fillClosedShadow(host) {
  if (host && !host.isFilled)
    host.attachShadow({ mode: 'closed' }).innerHTML = '<button>web component</button>';
  if (host) host.isFilled = true;
}

function Inside({ hasFrames, frameBody, children }) {
  const [hasRemovable, setHasRemovable] = React.useState(true);
  return (
    <>
      <input id="first" />
      <Cell id="inside" />
      {hasRemovable && <input id="removable" onKeyDown={() => setHasRemovable(false)} />}
      <label id="inside-label" htmlFor="outside-checkbox" />
      <input id="inside-checkbox" type="checkbox" />
      <button id="inside-disabled" type="button" disabled />
      <Vanishing id="inside-vanishing" />
      <div id="inside-host" className="cell" ref={fillClosedShadow} />
      <Cell id="covers" onPointerDown={() => window.stage.cover()} />
      <Cell id="focuses-outside" onClick={() => find('outside-input').focus()} />
      {hasFrames && <iframe id="inside-frame" src="/blank" />}
      {hasFrames && <Cell id="focuses-frame" onClick={() => find('outside-frame').contentWindow.focus()} />}
      {children}
      <input id="last" />
      {ReactDOM.createPortal(<Cell id="portalled" />, document.getElementById('portals'))}
      {frameBody && ReactDOM.createPortal(<div id="framed">framed</div>, frameBody)}
    </>
  );
}

function Scene({
  Subject,
  opensOn,
  startsOff = !!opensOn,
  closes,
  restarts,
  handlerFocuses = [],
  extra,
  isUnfocusable,
  hasFrames,
  isInShadow,
}) {
  const { around: Around = React.Fragment, inside, outside } = EXTRAS[extra] ?? {};
  const [on, setOn] = React.useState(!startsOff);
  const [frameBody, setFrameBody] = React.useState(null);
  window.stage.setOn = (value) => ReactDOM.flushSync(() => setOn(value));
  // React 16 listens on the document, so its own handlers never fire in a shadow root.
  const opener = isInShadow
    ? { ref: (node) => void (node && (node[opensOn.toLowerCase()] = () => window.stage.setOn(true))) }
    : { [opensOn]: () => setOn(true) };
  function onOutside(event) {
    calls.push(event.type);
    if (closes || restarts) window.stage.setOn(false);
    if (restarts) window.stage.setOn(true);
    // As a dialog does when it opens.
    handlerFocuses.forEach((id, index) => setTimeout(() => find(id).focus(), 30 + 30 * index));
  }
  return (
    <div id="around" tabIndex={isUnfocusable ? undefined : -1}>
      <div className="row">
        <button id="toggle" {...(opensOn && opener)} />
        <input id="before" />
      </div>
      <Around>
        <Subject on={on} onOutside={onOutside}>
          <Inside frameBody={frameBody} hasFrames={hasFrames}>
            {inside?.()}
          </Inside>
        </Subject>
        {outside?.({ on })}
      </Around>
      <div className="row">
        <input id="outside-input" />
        <button id="outside-button" />
        <Cell id="outside" />
        <Cell id="ignored" className="ignore-react-onclickoutside" />
        <button id="outside-disabled" disabled />
        <label id="outside-label" htmlFor="outside-checkbox" />
        <input id="outside-checkbox" type="checkbox" />
        <label id="label-for-inside" htmlFor="inside-checkbox" />
        <div id="stops" className="cell" ref={stopPresses} />
        <Vanishing id="outside-vanishing" />
        <svg>
          <rect id="svg" width="80" height="30" />
        </svg>
        <Scroller id="scroller" />
        <Scroller id="rtl-scroller" dir="rtl" />
        <Scroller id="scaled-scroller" style={{ transform: 'scale(0.8)' }} />
        {hasFrames && <input id="before-frame" />}
        {hasFrames && <iframe id="outside-frame" src="/blank" />}
        {hasFrames && <iframe id="foreign-frame" sandbox="" src="/blank" />}
        {hasFrames && (
          <iframe id="portal-frame" src="/blank" onLoad={({ target }) => setFrameBody(enter(target).body)} />
        )}
      </div>
    </div>
  );
}

function enter(frame) {
  roots.push(frame.contentDocument);
  return frame.contentDocument;
}

function find(id) {
  const element = roots.map((root) => root.getElementById(id)).find(Boolean);
  if (!element) throw new Error(`No #${id} on the stage`);
  return element;
}

const create = (tag, fields, parent) =>
  parent.appendChild(Object.assign(document.createElement(tag), fields));

/** Makes the place where the scene lives, and gives the node to render into. */
async function makeHome(home, delegatesFocus) {
  const app = document.getElementById('app');
  if (!home) return app;
  let parent;
  if (home === 'iframe') {
    const frame = create('iframe', { id: 'home', src: '/blank' }, document.body);
    await new Promise((loaded) => (frame.onload = loaded));
    parent = enter(frame).body;
  } else {
    parent = create('div', { id: 'home', style: 'padding: 20px' }, document.body).attachShadow({
      mode: home,
      delegatesFocus,
    });
    roots.push(parent);
  }
  create('style', { textContent: css }, parent);
  return create('div', {}, parent);
}

window.pointOf = (name) => {
  // "scroller:right:12" is 12 pixels in from that edge.
  const [id, edge, inset] = name.split(':');
  const element = find(id);
  const box = element.getBoundingClientRect();
  const frame = element.ownerDocument.defaultView.frameElement?.getBoundingClientRect() ?? {
    left: 0,
    top: 0,
  };
  const x = { left: box.left + +inset, right: box.right - inset }[edge] ?? box.left + box.width / 2;
  const y = { top: box.top + +inset, bottom: box.bottom - inset }[edge] ?? box.top + box.height / 2;
  return { x: Math.round(frame.left + x), y: Math.round(frame.top + y) };
};

export const stage = {
  calls,
  find,
  countListeners: () => listeners().length,
  cover: () => create('div', { id: 'overlay' }, document.body),

  async mount(api, { options, home, delegatesFocus, isStrict, ...props }) {
    create('div', { id: 'main', className: 'cell' }, document.body);
    create('div', { id: 'portals', className: 'row' }, document.body);
    // Automation can't close a native menu.
    addEventListener('contextmenu', (event) => event.preventDefault());

    const container = await makeHome(home, delegatesFocus);
    const scene = (
      <Scene
        Subject={window.stage.peers?.[api] ?? makeSubject(api, options)}
        isInShadow={home === 'open' || home === 'closed'}
        {...props}
      />
    );
    const tree = home === 'iframe' ? ReactDOM.createPortal(scene, container) : scene;
    const root = createRoot(home === 'iframe' ? document.getElementById('app') : container);
    root.render(isStrict ? <React.StrictMode>{tree}</React.StrictMode> : tree);
    window.stage.unmount = root.unmount;

    const frames = roots.flatMap((one) => [...one.querySelectorAll('iframe:not(#home)')]);
    await Promise.all(frames.map((frame) => new Promise((loaded) => frame.addEventListener('load', loaded))));
  },
};
window.stage = stage;
