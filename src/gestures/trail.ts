import { hasClass, parentOf } from '../dom/nodes';
import type { Names } from '../options/check';
import { climbFibers, climbFrom } from '../react-tree/ancestors';
import { fiberOfNode } from '../react-tree/fiber';

/** How a target comes to be inside something. */
export const enum Route {
  Dom = 1,
  Portal,
  /** The page is locked, and the press's point lies in its box. */
  Box,
}

/** All that a target is inside of, taken at one moment. Each watcher then needs only a lookup. */
export interface Trail {
  routeToInstance(instance: object | undefined): Route | undefined;
  routeToNode(node: Node): Route | undefined;
  /** Whether the target or one of its DOM ancestors has one of these classes. */
  hasClass(names: Names): boolean;
}

/** The class instances above the target, and the nodes that it reaches off its path: through portals, say. */
function routesBeyond(path: Node[], elementsAtPoint: Node[]): Map<unknown, Route> {
  const routes = new Map<unknown, Route>();
  const pending = path.slice(-1).map(parentOf);
  let route = Route.Dom;
  let next = 0;
  const walk = {
    enter(ancestor: object): boolean {
      // Fibers mostly lead up the path itself. Passing those nodes by leaves few to keep and to look into.
      if (ancestor === path[next]) return !!++next;
      return !routes.has(ancestor) && !!routes.set(ancestor, route);
    },
    leavePortal: () => (route = Route.Portal),
  };

  while (next < path.length) {
    climbFibers(fiberOfNode(path[next++]), walk, pending);
    // A root's container is mostly the next node on the path, and needs no climb of its own.
    if (pending[pending.length - 1] === path[next]) pending.pop();
  }
  climbFrom(pending, walk);
  route = Route.Box;
  climbFrom([...elementsAtPoint], { enter: walk.enter });
  return routes;
}

export function trailOf(path: Node[], elementsAtPoint: Node[] = []): Trail {
  const routes = routesBeyond(path, elementsAtPoint);
  const classAnswers = new Map<string, boolean>();
  let onPath: Set<Node> | undefined;

  function isClassOnPath(name: string): boolean {
    let answer = classAnswers.get(name);
    if (answer === undefined) {
      answer = path.concat(elementsAtPoint).some((node) => hasClass(node, name));
      classAnswers.set(name, answer);
    }
    return answer;
  }

  return {
    routeToInstance: (instance) => routes.get(instance),
    routeToNode: (node) => ((onPath ||= new Set(path)).has(node) ? Route.Dom : routes.get(node)),
    hasClass: (names) => (Array.isArray(names) ? names.some(isClassOnPath) : isClassOnPath(names as string)),
  };
}
