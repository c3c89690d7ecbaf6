import React from 'react';
import ReactDOM from 'react-dom';
import { createRoot } from '../../support/createRoot';
import { makeSubject } from '../../support/subjects';

/** Portals its children into whichever document the frame has, by its own state. */
function Framed({ children }) {
  const [body, setBody] = React.useState(null);
  window.enter = () => ReactDOM.flushSync(() => setBody(window.frames[0].document.body));
  return body && ReactDOM.createPortal(children, body);
}

const onOutside = (event) => window.calls.push(event.type);
const content = <p style={{ height: 40, margin: 0 }}>Inside</p>;

window.calls = [];
window.show = async (api, isWrapperAround) => {
  const frame = Object.assign(document.createElement('iframe'), { src: '/blank' });
  await new Promise((loaded) => (document.body.appendChild(frame).onload = loaded));
  const [Subject, Other] = [makeSubject(api), makeSubject('useOnBlur')];
  const addRoot = (element) =>
    createRoot(document.body.appendChild(document.createElement('div'))).render(element);

  // This one stays behind in the first document, and keeps the shared listeners alive.
  addRoot(ReactDOM.createPortal(<Other onOutside={() => {}} />, frame.contentDocument.body));
  addRoot(
    isWrapperAround ? (
      <Subject bare onOutside={onOutside}>
        <Framed>{content}</Framed>
      </Subject>
    ) : (
      <Framed>
        <Subject onOutside={onOutside}>{content}</Subject>
      </Framed>
    ),
  );
  window.enter();
};

const CHANGES = {
  reloads: (frame) => frame.contentWindow.location.reload(),
  'is rewritten'({ contentDocument }) {
    contentDocument.open();
    contentDocument.write('<!doctype html><body>');
    contentDocument.close();
  },
  'goes to another origin and back'(frame, reload) {
    frame.onload = () => ((frame.onload = reload), (frame.src = '/blank'));
    frame.src = 'data:text/html,Elsewhere';
  },
};

window.change = (name) =>
  new Promise((done) => {
    const frame = document.querySelector('iframe');
    frame.onload = () => setTimeout(() => done(window.enter()));
    CHANGES[name](frame, frame.onload);
  });
