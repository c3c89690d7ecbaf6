import React, { useRef, useState } from 'react';
import { useOutsideClick } from 'react-onoutside';

export default function Counter({ log }) {
  const [misses, setMisses] = useState(0);
  const parent = useRef(null);
  const ref = useOutsideClick({
    checkInOutside: (node, isOutside) => isOutside && parent.current.contains(node),
    handler(event) {
      setMisses((count) => count + 1);
      log('Counter', event);
    },
  });

  return (
    <div ref={parent} className="field">
      <output ref={ref} className="panel">
        Presses beside me: {misses}
      </output>
      <button>Press me, or the shaded area</button>
    </div>
  );
}
