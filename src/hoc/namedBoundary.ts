import { isContentHidden } from '../react-tree/renderedNodes';
import { NamedBoundary } from '../watch/boundary';
import { warnOfRefOrComponent } from '../watch/nonNodeWarnings';

/**
 * A boundary for the node that `setClickOutsideRef` or `getRootNode` returns. With no node, the handler never fires.
 */
export function namedBoundary(wrapper: object, name: () => unknown, domOnly?: boolean): NamedBoundary {
  function named(): unknown[] {
    if (isContentHidden(wrapper)) return [];
    const node = name();
    if (process.env.NODE_ENV !== 'production') warnOfRefOrComponent(node);
    return [node];
  }
  const boundary = new NamedBoundary(named, domOnly);
  if (process.env.NODE_ENV !== 'production') boundary.namedFor = wrapper;
  return boundary;
}
