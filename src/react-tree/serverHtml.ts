import { NodeType, read } from '../dom/nodes';
import { fiberOfContainer, fiberOfNode, type Fiber } from './fiber';

// The server's HTML for a Suspense or an Activity stands between two comments, such as <!--$--> and <!--/$-->.
// Until React hydrates it, only the first comment has a fiber.

/** `$` is for Suspense and `&` for Activity. A second character tells that the content is pending or has failed. */
const OPENING_COMMENT = /^[$&].?$/;
const CLOSING_COMMENT = /^\/[$&]$/;

export function isComment(node: Node): node is Comment {
  return node.nodeType === NodeType.Comment;
}

/** 1 for a comment that opens such HTML, -1 for one that closes it, and 0 for any other node. */
function nestingOf(node: Node): number {
  if (!isComment(node)) return 0;
  if (CLOSING_COMMENT.test(node.data)) return -1;
  return OPENING_COMMENT.test(node.data) ? 1 : 0;
}

/** The nodes between a fiber's opening comment and the one that closes it. None once React has hydrated them. */
export function serverHtmlOf({ return: suspense }: Fiber, opening: Comment): Node[] {
  // Hydration clears `memoizedState` on only one of the two fibers.
  const isHydrated = [suspense, suspense?.alternate].some((fiber) => fiber && !fiber.memoizedState);
  if (isHydrated) return [];
  const nodes: Node[] = [];
  let depth = 1;
  for (let node: Node | null = opening.nextSibling; node && depth; node = read(node, 'nextSibling')) {
    depth += nestingOf(node);
    if (!isComment(node)) nodes.push(node);
  }
  return nodes;
}

function hasReactChildren(node: Node): boolean {
  const fiber = fiberOfNode(node);
  return !!(fiber?.child || fiberOfContainer(node));
}

/** For a top-level node of HTML that is not hydrated yet, the fiber of its Suspense or Activity. */
export function fiberOfServerHtml(node: Node): Fiber | undefined {
  // The comment that opens such HTML is an earlier sibling of its top-level nodes.
  const previous = read(node, 'previousSibling');
  const parent = read(node, 'parentNode');
  if (!previous || !parent || !hasReactChildren(parent)) return;
  // Walking backwards, skip each section that both opens and closes before the node.
  let sectionsToSkip = 0;
  for (let before: Node | null = previous; before; before = read(before, 'previousSibling')) {
    const nesting = nestingOf(before);
    const opensOwnSection = nesting === 1 && !sectionsToSkip;
    const fiber = opensOwnSection && fiberOfNode(before);
    if (fiber) return fiber;
    sectionsToSkip = Math.max(sectionsToSkip - nesting, 0);
  }
}
