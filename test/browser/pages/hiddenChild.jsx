import React from 'react';
import { createPortal, flushSync } from 'react-dom';
import { useOnBlur } from 'react-onoutside';
import { createRoot } from '../../support/createRoot';
import { makeSubject } from '../../support/subjects';
import { note, offer } from './scenes';

const CSS = `
  .away, .panel:has(:checked), .done .panel, [aria-expanded='false'] + .panel { display: none }
  .by-display:not(:focus-within) .panel { display: none }
  .by-visibility:not(:focus-within) .panel { visibility: hidden }`;

const byId = (id) => document.getElementById(id);
const leave = () => byId('next').focus();

function showAsPopover(panel) {
  panel?.setAttribute('popover', 'manual');
  panel?.showPopover();
}

/** A field that React doesn't render, as in a text editor or a web component. */
function Foreign({ onInput, onKeyDown }) {
  const host = React.useRef();
  React.useLayoutEffect(() => void (host.current.innerHTML = '<div id="part"><input id="field"></div>'), []);
  return <div ref={host} onInput={onInput} onKeyDown={onKeyDown} />;
}

function InPortal(props) {
  const [host, setHost] = React.useState();
  return <div ref={setHost}>{host && createPortal(<Field {...props} />, host)}</div>;
}

function InNestedRoot({ onKeyDown }) {
  const [host, setHost] = React.useState();
  const [content] = React.useState(
    <div id="part">
      <input id="field" />
    </div>,
  );
  React.useEffect(() => void (host && setTimeout(() => createRoot(host).render(content))), [host, content]);
  return (
    <div onKeyDown={onKeyDown}>
      <div ref={setHost} />
    </div>
  );
}

function Field({ onInput, ...props }) {
  return <input id="field" onChange={onInput} {...props} />;
}

/** As a set of tabs or a select, which have an `onBlur` of their own. */
const InWidget = (props) => (
  <div onBlur={() => {}}>
    <Field {...props} />
  </div>
);

/** A toggle and a panel. Enter in the panel's field runs `onEnter`, which hides the panel in some way, or leaves. */
function Widget({ Subject, way }) {
  const [isHidden, setIsHidden] = React.useState(false);
  const [text, setText] = React.useState('');
  const [saves, setSaves] = React.useState(0);
  const hide = () => setIsHidden(true);
  const save = () => setSaves(saves + 1);
  const {
    onEnter = leave,
    afterRender,
    className,
    onBlur,
    onFieldBlur,
    onFormBlur,
    onPanelBlur,
    isPopover,
    enablesHook,
    startsLate,
    Control = Field,
  } = way({ hide, save });
  const otherRef = useOnBlur({ onBlur() {}, enabled: !!enablesHook && isHidden });
  React.useLayoutEffect(() => void (isHidden && afterRender?.()), [isHidden, afterRender]);
  return (
    <div onBlur={onFormBlur} ref={otherRef}>
      <style>{CSS}</style>
      <Subject on={!startsLate || isHidden} onOutside={(event) => note(event.type)}>
        {/* The class comes late, as in WebKit Tab can't enter a part that only :focus-within shows. */}
        <div id="wrapper" className={text && className} onBlur={onBlur}>
          <input id="toggle" />
          <div
            id="panel"
            className="panel"
            hidden={isHidden}
            data-filled={!!text}
            onBlur={onPanelBlur}
            ref={isPopover ? showAsPopover : null}
          >
            <input id="check" type="checkbox" tabIndex={-1} />
            <Control
              value={text}
              onBlur={onFieldBlur}
              onInput={(event) => setText(event.target.value)}
              onKeyDown={(event) => event.key === 'Enter' && onEnter()}
            />
          </div>
        </div>
      </Subject>
      <input id="next" />
    </div>
  );
}

const inTurn =
  (...actions) =>
  () =>
    actions.forEach((action) => action());
const whenLeft = (action) => (event) => event.relatedTarget?.id === 'next' && action();
const hidePanel = () => (byId('panel').hidden = true);
const listen = (type, action) => () => byId('field').addEventListener(type, action);

const CONTROLS = {
  'in a widget with an onBlur': InWidget,
  'in a portal': InPortal,
  "that React didn't render": Foreign,
  'in a nested root': InNestedRoot,
};

function waysWith([where, Control]) {
  return {
    [`onBlur sets state after another update, for a field ${where}`]: ({ hide, save }) => ({
      Control,
      onBlur: whenLeft(hide),
      onEnter: inTurn(save, leave),
    }),
    [`state that is set in the same handler, for a field ${where}`]: ({ hide }) => ({
      Control,
      onEnter: inTurn(hide, leave),
    }),
  };
}

const hidePart = () => (byId('part').hidden = true);

const WAYS = {
  ...Object.assign(...Object.entries(CONTROLS).map(waysWith)),
  "the panel's own onBlur, after another update": ({ hide, save }) => ({
    onPanelBlur: whenLeft(hide),
    onEnter: inTurn(save, leave),
  }),
  "onBlur hides a part that React didn't render, after another update": ({ save }) => ({
    Control: Foreign,
    onBlur: whenLeft(hidePart),
    onEnter: inTurn(save, leave),
  }),
  'onBlur hides a part of a nested root, after another update': ({ save }) => ({
    Control: InNestedRoot,
    onBlur: whenLeft(hidePart),
    onEnter: inTurn(save, leave),
  }),
  ':focus-within, after blur()': () => ({
    className: 'by-display',
    onEnter: inTurn(() => byId('field').blur(), leave),
  }),
  'the render that enables another hook': ({ hide }) => ({
    enablesHook: true,
    onEnter: hide,
    afterRender: leave,
  }),
  'the render that starts the listening': ({ hide }) => ({
    startsLate: true,
    onEnter: hide,
    afterRender: leave,
  }),
  'onBlur sets state': ({ hide }) => ({ onBlur: whenLeft(hide) }),
  'onBlur sets state, after another update': ({ hide, save }) => ({
    onBlur: whenLeft(hide),
    onEnter: inTurn(save, leave),
  }),
  'onBlur sets state, and focus moves later': ({ hide }) => ({
    onBlur: whenLeft(hide),
    onEnter: () => setTimeout(leave),
  }),
  'onBlur sets an attribute': () => ({ onBlur: whenLeft(hidePanel) }),
  "the field's own onBlur": ({ hide }) => ({ onFieldBlur: hide }),
  'a native blur listener': () => ({ onEnter: inTurn(listen('blur', hidePanel), leave) }),
  ':focus-within sets display': () => ({ className: 'by-display' }),
  ':focus-within sets visibility': () => ({ className: 'by-visibility' }),
  ':focus-within, after another update': ({ save }) => ({
    className: 'by-display',
    onEnter: inTurn(save, leave),
  }),
  ':focus-within, after the value has changed': () => ({
    className: 'by-visibility',
    onEnter: inTurn(() => byId('field').setAttribute('value', ''), leave),
  }),

  'its hidden attribute': () => ({ onEnter: inTurn(() => (byId('field').hidden = true), leave) }),
  'its class': () => ({ onEnter: inTurn(() => byId('field').classList.add('away'), leave) }),
  "an ancestor's class": () => ({ onEnter: inTurn(() => byId('wrapper').classList.add('done'), leave) }),
  "a sibling's attribute": () => ({
    onEnter: inTurn(() => byId('toggle').setAttribute('aria-expanded', 'false'), leave),
  }),
  'its class, within a :focus-within part': () => ({
    className: 'by-display',
    onEnter: inTurn(() => byId('field').classList.add('away'), leave),
  }),
  'state that is set in the same handler': ({ hide }) => ({ onEnter: inTurn(hide, leave) }),
  'the same, in a field with an onBlur of its own': ({ hide, save }) => ({
    onFieldBlur: save,
    onEnter: inTurn(hide, leave),
  }),
  'the same, beneath an onBlur outside the component': ({ hide, save }) => ({
    onFormBlur: save,
    onEnter: inTurn(hide, leave),
  }),
  'being checked': () => ({ onEnter: inTurn(() => (byId('check').checked = true), leave) }),
  'closing its popover': () => ({
    isPopover: true,
    onEnter: inTurn(() => byId('panel').hidePopover(), leave),
  }),
  'flushSync, beneath an onBlur': ({ hide }) => ({
    onBlur() {},
    onEnter: inTurn(() => flushSync(hide), leave),
  }),
  'state and an effect, beneath an onBlur': ({ hide }) => ({
    onBlur() {},
    onEnter: hide,
    afterRender: leave,
  }),
};

offer({ widget: (api, way) => <Widget Subject={makeSubject(api)} way={WAYS[way]} /> });
