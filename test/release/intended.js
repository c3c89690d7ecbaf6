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

const kindOf = (id = '') => id.replace(/\d+$/, '');
const isCall = (record) => record?.kind === 'call';
const isBlurApi = (id) => /OnBlur/.test(id);
const hasSetting = (node, text) =>
  JSON.stringify([node.config, node.options, node.otherOptions]).includes(text);

/** If one of a program's handlers needs that prop, every element has it. */
const hasOnBlurProps = ({ steps }) =>
  steps.flatMap(({ handlers = [] }) => handlers).some(({ type, native }) => type === 'focusout' && !native);

/** Whether a focus move now fires a blur handler, in a step that has recorded this fact. */
const isNewBlurAfter = (fact, { before, number, come }) =>
  isCall(come) &&
  isBlurApi(come.id) &&
  come.type === 'focusin' &&
  before.some(({ step, message }) => step === number && message === fact);

/** Each is `{ description, explains(difference) }`. */
const INTENDED = [
  {
    description: 'focus that moves outside is a blur if the child was hidden only after it lost focus',
    explains: (difference) => isNewBlurAfter('hidden only after it lost focus', difference),
  },
  {
    description: 'so it is beneath an onBlur prop, if React has yet to render the state that hides the child',
    explains: (difference) =>
      isNewBlurAfter('its hiding is not rendered yet', difference) && hasOnBlurProps(difference.program),
  },
  {
    description: 'a null that matches no element that has left lets go of the elements from before it',
    explains({ program, before, step, gone, come }) {
      const hooks = before
        .filter(({ message }) => message?.startsWith('gets null from an effect'))
        .map(({ id }) => id);
      // A `useOnBlur` with no element is no layer, so another layer can become the top one.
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
  {
    description: "so does React's null for an element that an effect's earlier null made the hook forget",
    explains: ({ before, gone }) =>
      isCall(gone) &&
      before.some(({ id, message }) => id === gone.id && message?.endsWith('it has forgotten')),
  },
  {
    description: 'an element that loses the ref is outside, also after an earlier anchor has left the page',
    explains: ({ before, record }) =>
      isCall(record) &&
      before.some(({ id, message }) => id === record.id && message?.startsWith('is taken off')),
  },
  {
    description: "'unhandled' doesn't leave Escape to a popover with an unknown value",
    explains: ({ program, step, come, node }) =>
      isCall(come) &&
      step.key === 'Escape' &&
      hasSetting(node, 'unhandled') &&
      program.nodes.some(({ popover }) => popover === 'unknown'),
  },
  {
    description: 'an empty scrollbar gutter is no scrollbar',
    explains: ({ step, come }) =>
      isCall(come) && step.gesture === 'scrollbarClick' && kindOf(step.on) === 'gutter',
  },
];

module.exports = { INTENDED };
