import { classesOf } from '../dom/nodes';
import { climbFrom } from '../react-tree/ancestors';

/** How a target comes to be inside something. */
export const enum Route {
  Dom = 1,
  Portal,
  /** The page is locked, and the press's point lies in its box. */
  Box,
}

/** All that a target is inside of, taken at one moment. Each watcher then needs only a lookup. */
export interface Trail {
  /** The DOM nodes and class instances above the target, through portals and nested roots. */
  routes: Map<unknown, Route>;
  /** Whether the target or one of its DOM ancestors had this class. */
  hasClass(name: string): boolean;
}

function routesOf(path: Node[], elementsAtPoint: Node[]): Map<unknown, Route> {
  const routes = new Map<unknown, Route>();
  let route = Route.Dom;
  const enter = (ancestor: object): boolean => !routes.has(ancestor) && !!routes.set(ancestor, route);

  climbFrom([...path], { enter, leavePortal: () => (route = Route.Portal) });
  // A portal's container is often within the same elements as the component that rendered it.
  if (route !== Route.Dom) for (const node of path) routes.set(node, Route.Dom);
  route = Route.Box;
  climbFrom([...elementsAtPoint], { enter });
  return routes;
}

export function trailOf(path: Node[], elementsAtPoint: Node[] = []): Trail {
  // Read now, as a handler may change a class before a watcher asks.
  const classes = [...path, ...elementsAtPoint].map(classesOf).join(' ');
  const answers = new Map<string, boolean>();
  return {
    routes: routesOf(path, elementsAtPoint),
    hasClass(name) {
      let answer = answers.get(name);
      if (answer === undefined) {
        answer = !!name && classes.includes(name) && classes.split(/\s/).includes(name);
        answers.set(name, answer);
      }
      return answer;
    },
  };
}
