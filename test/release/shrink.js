// Takes parts out of a program for as long as it still differs. fast-check's own shrinking would draw the steps anew
// with each smaller tree, and needs more tries than a browser has time for.

const REQUIRED = ['react', 'build', 'nodes', 'steps', 'id', 'gesture', 'type', 'key'];

/** The path to each part that a value can do without, outermost first. */
function partsOf(value) {
  const parts = [];
  const queue = [[value, []]];
  for (const [parent, path] of queue) {
    for (const key of Object.keys(parent).reverse()) {
      const isOnlyItem = Array.isArray(parent) && parent.length === 1;
      if (!REQUIRED.includes(key) && !isOnlyItem) parts.push([...path, key]);
      if (typeof parent[key] === 'object') queue.push([parent[key], [...path, key]]);
    }
  }
  return parts;
}

function without(program, path) {
  const copy = structuredClone(program);
  const key = path.at(-1);
  const parent = path.slice(0, -1).reduce((value, step) => value[step], copy);
  const part = parent[key];
  if (Array.isArray(parent)) parent.splice(key, 1);
  else delete parent[key];
  // A node's children move up to its parent.
  if (parent === copy.nodes) for (const node of parent) if (node.in === part.id) node.in = part.in;
  return JSON.parse(JSON.stringify(copy));
}

/** `differenceOf` gives a program's difference, or nothing. This gives that of the smallest program. */
async function shrink(difference, differenceOf) {
  let best = difference;
  async function tryOut(program) {
    const found = await differenceOf(program);
    best = found ?? best;
    return !!found;
  }

  // Most need only their last steps, and then all other tries are quick.
  const { program, number } = difference;
  for (const from of new Set([number, number - 1, 0].map((index) => Math.max(index, 0))))
    if (await tryOut({ ...program, steps: program.steps.slice(from, number + 1) })) break;

  for (let last; last !== best;) {
    last = best;
    for (let at = 0; at < partsOf(best.program).length;)
      if (!(await tryOut(without(best.program, partsOf(best.program)[at])))) at++;
  }
  return best;
}

module.exports = { shrink };
