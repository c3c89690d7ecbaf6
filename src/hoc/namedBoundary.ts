import { isNode } from '../core/dom';
import type { Boundary } from '../core/boundary';
import { warnOnce } from '../options/warnings';

/** The node that a user's function named. With none, the component is inert. */
export function namedBoundary(name: () => unknown, domOnly?: boolean): Boundary {
  return {
    domOnly,
    nodes() {
      const node = name();
      if (process.env.NODE_ENV !== 'production') {
        if (!isNode(node) && node instanceof Object && ('current' in node || 'setState' in node)) {
          warnOnce(
            'setClickOutsideRef and getRootNode must return a DOM node, not a ref object or a component.',
          );
        }
      }
      return isNode(node) ? [node] : [];
    },
  };
}
