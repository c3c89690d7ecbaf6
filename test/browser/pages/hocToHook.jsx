import React from 'react';
import { makeSubject } from '../../support/subjects';
import { note, offer } from './scenes';

const cancel = (event) => event.preventDefault();

offer({
  page(api, options) {
    const Subject = makeSubject(api, options);
    return (
      <div style={{ height: 3000 }}>
        <style>{'::-webkit-scrollbar { width: 16px }'}</style>
        <Subject onOutside={(event) => note(event.type)} />
        <p id="plain">Plain</p>
        <p id="draggable" draggable onDragStart={() => (window.hasDragged = true)}>
          Draggable
        </p>
        <button id="disabled" disabled />
        <p id="cancels" onPointerDown={cancel} />
        <p id="stops" className="stops" onMouseDown={(event) => event.nativeEvent.stopPropagation()} />
        <p id="ignored" className="ignore-react-onclickoutside" />
        <iframe id="frame" />
      </div>
    );
  },
});
