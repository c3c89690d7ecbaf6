import { attempt } from './attempt';
import { read } from './nodes';
import type { Root } from './roots';

/** `:is` passes over a selector that the browser doesn't know. */
const CLOSES_ON_ESCAPE = ':is(:popover-open:not([popover=manual]), dialog:modal:not([closedby=none]))';

/** The open popovers and modal dialogs that the browser would close on Escape, in the roots or on the path. */
export function openOverlays(roots: Root[], path: Node[]): Element[] {
  const candidates = [...path] as Element[];
  for (const root of roots) candidates.push(...root.querySelectorAll('[popover], dialog'));
  return candidates.filter((node) => attempt(() => read(node, 'matches').call(node, CLOSES_ON_ESCAPE)));
}
