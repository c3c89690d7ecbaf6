import { isNode } from '../dom/nodes';
import { toArray } from '../options/check';
import type { Boundary } from '../watch/boundary';
import type { RefOption } from './types';

/** The elements of a hook's `ref` option and of its own callback ref, read when an event comes. */
export class RefBoundary implements Boundary {
  /** The last answer. The same list again spares the watcher a search for its roots. */
  private kept: Node[] | undefined = undefined;

  constructor(
    private ref: RefOption['ref'],
    private own: { element: Element | null },
  ) {}

  nodes(): Node[] {
    const { ref, own, kept } = this;
    const elements = ref ? [...toArray(ref).map((one) => one && one.current), own.element] : [own.element];
    const nodes = elements.filter(isNode) as Node[];
    if (kept && kept.length === nodes.length && kept.every((node, index) => node === nodes[index]))
      return kept;
    // A node that is not in the page yet may be put into any root, which the watcher has to keep looking for.
    this.kept = nodes.every((node) => node.isConnected) ? nodes : undefined;
    return nodes;
  }
}
