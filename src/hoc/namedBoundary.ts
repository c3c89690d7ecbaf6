import { isContentHidden } from '../react-tree/renderedNodes';
import { NamedBoundary } from '../watch/boundary';
import { warnOfRefOrComponent } from '../watch/strays';

/** The node that a user's function named for a wrapper. With none, the component is inert. */
export function namedBoundary(wrapper: object, name: () => unknown, domOnly?: boolean): NamedBoundary {
  function named(): unknown[] {
    const node = !isContentHidden(wrapper) && name();
    if (process.env.NODE_ENV !== 'production') warnOfRefOrComponent(node);
    return [node];
  }
  const boundary = new NamedBoundary(named, domOnly);
  if (process.env.NODE_ENV !== 'production') boundary.namedFor = wrapper;
  return boundary;
}
