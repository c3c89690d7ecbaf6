import React from 'react';
import { makeSubject } from '../../support/subjects';
import { note, offer } from './scenes';

const onOutside = (event) => note(event.type);

offer({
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
        <style>{'::-webkit-scrollbar { width: 16px; height: 16px }'}</style>
        <Subject onOutside={onOutside} />
        <div id="backdrop" style={style && { width: 300, height: 200, ...style }}>
          <div style={{ height: contentHeight, pointerEvents: 'none' }} />
        </div>
      </>
    );
  },
});
