import React from 'react';
import { createPortal } from 'react-dom';
import { makeSubject } from '../../support/subjects';
import { note, offer } from './scenes';

const onOutside = (event) => note(event.type);

/** WebKit's own scrollbars are overlays, which take up no room. */
const SCROLLBARS = '::-webkit-scrollbar { width: 16px; height: 16px }';

function Frame({ pageStyle, children }) {
  const [body, setBody] = React.useState();
  return (
    <iframe
      srcDoc={`<!doctype html><html style="${pageStyle}"><style>${SCROLLBARS}</style><body>`}
      style={{ border: 0 }}
      onLoad={({ target }) => setBody(target.contentDocument.body)}
    >
      {body && createPortal(children, body)}
    </iframe>
  );
}

offer({
  frame(api, pageStyle) {
    const Subject = makeSubject(api);
    return (
      <Frame pageStyle={pageStyle}>
        <Subject onOutside={onOutside} />
      </Frame>
    );
  },

  popover(api, value) {
    const Subject = makeSubject(api, { listenEsc: 'unhandled' });
    return (
      <Subject onOutside={onOutside}>
        <button id="button" />
        <p popover={value} ref={(element) => element?.showPopover()} />
      </Subject>
    );
  },

  /** With no `style`, it is the page itself that gets `pageStyle`. */
  backdrop(api, { style, pageStyle = '', bodyStyle = '', contentHeight }) {
    const Subject = makeSubject(api);
    document.documentElement.style.cssText = pageStyle;
    document.body.style.cssText = bodyStyle;
    return (
      <>
        <style>{SCROLLBARS}</style>
        <Subject onOutside={onOutside} />
        <div id="backdrop" style={style && { width: 300, height: 200, ...style }}>
          <div style={{ height: contentHeight, pointerEvents: 'none' }} />
        </div>
      </>
    );
  },
});
