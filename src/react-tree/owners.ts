import { containerOf, fiberOfNode } from './fiber';

/**
 * Adds the elements and class instances above `node` in the React tree to `owners`, innermost first.
 * `onContainer` gets the node that each portal or root on the way renders into.
 */
export function addOwners(node: Node, owners: Set<unknown>, onContainer: (container: Node) => void): void {
  let fiber = fiberOfNode(node);
  while (fiber && (fiber = fiber.return!)) {
    const { stateNode } = fiber;
    const container = containerOf(fiber);
    if (container) onContainer(container);
    else if (owners.has(stateNode)) return;
    else if (stateNode) owners.add(stateNode);
  }
}
