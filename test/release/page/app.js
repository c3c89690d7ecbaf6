// The state of one run of a program. Components and actions share it.

export const kindOf = (id) => id.replace(/\d+$/, '');

export function createApp(program, engine) {
  const nodes = program.nodes.map((node) => ({
    ...node,
    isOpen: !node.closed,
    /** The key of its element. */
    generation: 0,
    ref: { current: null },
    /** These render it again, or only what is within an instance. */
    updates: new Set(),
    contentUpdates: new Set(),
  }));
  const nodeOf = (id) => nodes.find((node) => node.id === id);
  const named = () => ({ body: document.body, app: document.getElementById('app'), document, window });
  return {
    engine,
    nodes,
    nodeOf,
    childrenOf: (id) => nodes.filter((node) => nodeOf(node.in)?.id === id),
    elementOf: (id) => named()[id] ?? nodeOf(id)?.ref.current,
    /** Those of the page's handlers that run now. */
    handlers: [],
    /** Handlers may set each other off without end, so a step has only so many actions. */
    actionsLeft: 0,
    cleanups: [],
  };
}
