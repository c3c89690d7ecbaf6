const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { inspect } = require('node:util');

const inOneLine = (value) => inspect(value, { depth: null, breakLength: Infinity, compact: true });
const list = (title, items) => [
  `  ${title}`,
  ...(items.length ? items : ['nothing']).map((item) => `    ${item}`),
];

function describeRecord({ kind, id, type, target, during, isTrusted, at, does = [], isCancelled, message }) {
  if (message !== undefined) return `${kind}: ${id ? `${id} ` : ''}${message}`;
  const event = `${type} on ${target}`;
  if (kind === 'call')
    return `${id} is called with ${isTrusted ? '' : 'a scripted '}${event}${during === type ? '' : `, during a ${during}`}`;
  if (kind === 'handler') return `the handler at ${at} gets ${event}: ${does.join(', ')}`;
  return `${kind} for ${event}${kind === 'preventDefault' && !isCancelled ? ', to no effect' : ''}`;
}

/** Prints a difference, and saves its program for a replay. `variables` are those that lead to it. */
function printDifference({ program, number, before, release, candidate }, variables) {
  const { nodes, steps, ...setup } = program;
  const file = path.join(fs.mkdtempSync(path.join(os.tmpdir(), 'difference-')), 'program.json');
  fs.writeFileSync(file, JSON.stringify(program, null, 2));
  const command = (all) =>
    `${Object.entries(all)
      .filter(([, value]) => value !== undefined)
      .map(([name, value]) => `${name}=${value} `)
      .join('')}npm run test:release`;
  const { SEED, FROM, REACT, ...sides } = variables;
  const lines = [
    `\nA difference in ${sides.HALF}, seed ${SEED}, program ${FROM}: ${inOneLine(setup)}`,
    ...list('Tree:', nodes.map(inOneLine)),
    ...list(
      'Steps:',
      steps.map((step, index) => `${index}. ${inOneLine(step)}`),
    ),
    ...list(
      'Both:',
      before.map((record) => `${record.step}. ${describeRecord(record)}`),
    ),
    ...list(`Then, in step ${number}, the release:`, release.map(describeRecord)),
    ...list('But the candidate:', candidate.map(describeRecord)),
    ...list('To replay it, as it was drawn or as it is here:', [
      command({ ...sides, REACT, SEED, FROM, RUNS: 1 }),
      command({ ...sides, PROGRAM: file }),
    ]),
  ];
  console.log(lines.join('\n'));
}

module.exports = { printDifference };
