import { isNode } from '../dom/nodes';
import { warnOnce } from '../options/warnings';
import { isContentHidden } from '../react-tree/renderedNodes';
import type { Boundary } from '../watch/boundary';

function isRefOrComponent(value: unknown): boolean {
  return !isNode(value) && value instanceof Object && ('current' in value || 'setState' in value);
}

/** The node that a user's function named for a wrapper. With none, the component is inert. */
export function namedBoundary(wrapper: object, name: () => unknown, domOnly = false): Boundary {
  return {
    instance: undefined,
    domOnly,
    namedFor: wrapper,
    nodes() {
      if (isContentHidden(wrapper)) return [];
      const node = name();
      if (process.env.NODE_ENV !== 'production' && isRefOrComponent(node)) {
        warnOnce(
          'setClickOutsideRef and getRootNode must return a DOM node, not a ref object or a component.',
        );
      }
      return isNode(node) ? [node] : [];
    },
  };
}
