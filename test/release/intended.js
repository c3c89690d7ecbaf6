// The differences from the last release that are meant, each as narrow as its line in CHANGELOG.md. A release
// empties the list. A program is compared up to its first difference, which `explains` gets:
//
//   program, step   The program, and the step in which the sides part. `number` is its index; -1 is the mount.
//   gone, come      The record that only the release has there, and the one that only the candidate has. One may be
//                   missing, or both if just the order differs. A call is
//                   { kind: 'call', id, type, target, during, isTrusted }.
//   record, node    Whichever of the two there is, and the node of the instance that it calls.
//   before          The records until then, which both share. The page's handlers are { kind: 'handler', type, does },
//                   and page/facts.js adds { kind: 'fact', id, message }.
//   release, candidate   Each side's remaining records of that step.

const isCall = (record) => record?.kind === 'call';
const isBlurApi = (id) => /OnBlur/.test(id);
const hasSetting = (node, text) =>
  JSON.stringify([node.config, node.options, node.otherOptions]).includes(text);

/** Each is `{ description, explains(difference) }`. */
const INTENDED = [
  {
    description: 'elements with a callback ref stay inside after a null that another element explains',
    explains({ program, before, step, gone, come }) {
      const hooks = before.filter(({ message }) => message?.startsWith('gets a null')).map(({ id }) => id);
      // A `useOnBlur` that keeps an element stays a layer, so another layer may not be the top one.
      const dependsOnLayers = (id) =>
        isBlurApi(id) &&
        (step.key === 'Escape' ||
          hasSetting(
            program.nodes.find((node) => node.id === id),
            '"onlyTopmost":true',
          ));
      return [gone, come]
        .filter(isCall)
        .some(({ id }) => hooks.includes(id) || (dependsOnLayers(id) && hooks.some(isBlurApi)));
    },
  },
];

module.exports = { INTENDED };
