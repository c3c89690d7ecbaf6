import { NodeType, read } from '../dom/nodes';
import { fiberOfContainer, fiberOfNode, type Fiber } from './fiber';

// The server's HTML for a Suspense or an Activity stands between two comments, such as <!--$--> and <!--/$-->.
// Until React hydrates it, only the first comment has a fiber.

export function isComment(node: Node): node is Comment {
  return node.nodeType === NodeType.Comment;
}

/** 1 for a comment that opens such HTML, -1 for one that closes it, and 0 for any other node. */
function nestingOf(node: Node): number {
  if (!isComment(node)) return 0;
  return /^\/[$&]$/.test(node.data) ? -1 : Number(/^[$&].?$/.test(node.data));
}

/** The nodes between a fiber's opening comment and the one that closes it. None once React has hydrated them. */
export function serverHtmlOf({ return: suspense }: Fiber, opening: Comment): Node[] {
  // The stale twin goes on saying that it is not hydrated.
  if ([suspense, suspense?.alternate].some((twin) => twin && !twin.memoizedState)) return [];
  const nodes: Node[] = [];
  let depth = 1;
  for (let node: Node | null = opening.nextSibling; node && depth; node = read(node, 'nextSibling')) {
    depth += nestingOf(node);
    if (!isComment(node)) nodes.push(node);
  }
  return nodes;
}

/** For a node with no fiber, that of the Suspense whose HTML it is part of. */
export function fiberOfServerHtml(node: Node): Fiber | undefined {
  const parent = read(node, 'previousSibling') && read(node, 'parentNode');
  if (!parent) return;
  const parentFiber = fiberOfNode(parent);
  if (!(parentFiber?.child ?? fiberOfContainer(parent))) return;
  let closed = 0;
  for (let before = read(node, 'previousSibling'); before; before = read(before, 'previousSibling')) {
    const nesting = nestingOf(before);
    const fiber = nesting === 1 && !closed && fiberOfNode(before);
    if (fiber) return fiber;
    closed = Math.max(closed - nesting, 0);
  }
}
