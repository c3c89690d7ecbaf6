// Its styles are in Counter.css.
import React, { useRef, useState } from 'react';
import { useOutsideClick } from 'react-onoutside';

export default function Counter() {
  const [misses, setMisses] = useState(0);
  const area = useRef(null);
  const ref = useOutsideClick({
    // The rest of the page doesn't count.
    checkInOutside: (node, isOutside) => isOutside && area.current.contains(node),
    handler: () => setMisses((count) => count + 1),
  });

  return (
    <div ref={area} className="counter">
      <output ref={ref}>Clicks outside me: {misses}</output>
      <button type="button">Click me</button>
    </div>
  );
}
