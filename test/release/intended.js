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

const hasFact = ({ before, number }, message, id) =>
  before.some((record) => record.step === number && record.message === message && record.id === id);

/** Whether a press has ended on another element than it began on, and the instance has not been called since. */
const hasEndedElsewhereUnreported = (before, instance) =>
  before.findLast(
    ({ kind, id, message }) => message === 'a press ends elsewhere' || (kind === 'call' && id === instance),
  )?.kind === 'fact';

const isBlurCall = (record) => record?.kind === 'call' && /OnBlur/.test(record.id);
const isOverlay = (id) => /^(popover|dialog)/.test(id);

/** Each is `{ description, explains(difference) }`. */
const INTENDED = [
  {
    description: "a click that a handler scripts on what was not tapped is not the tap's own",
    explains: (difference) => hasFact(difference, 'a script clicks what was not tapped'),
  },
  {
    description: 'a key in an outside field calls after a press that ended inside',
    explains: ({ before, come }) =>
      isBlurCall(come) && come.type === 'keydown' && hasEndedElsewhereUnreported(before, come.id),
  },
  {
    description: "'unhandled' hears Escape when a popover or dialog holds the whole component",
    explains: ({ program, step, come, node }) =>
      isBlurCall(come) &&
      step.key === 'Escape' &&
      JSON.stringify(node).includes('unhandled') &&
      [
        node.root,
        ...(node.names ?? []),
        ...program.nodes.filter((one) => node.root === 'fragment' && one.in === node.id).map(({ id }) => id),
      ].some(isOverlay),
  },
  {
    description: 'a real gesture that began while the component showed nothing does not call',
    explains: (difference) => {
      const { gone, step } = difference;
      const isNewlySilent =
        gone?.kind === 'call' && gone.isTrusted && (step.gesture === 'key' || /focus|blur/.test(gone.type));
      return isNewlySilent && hasFact(difference, 'shows nothing', gone.id);
    },
  },
  {
    description: 'the first focus move from a child that the component has hidden does not call',
    explains: (difference) =>
      isBlurCall(difference.gone) &&
      difference.gone.type === 'focusin' &&
      hasFact(difference, 'focus leaves what is hidden or inert'),
  },
];

module.exports = { INTENDED };
