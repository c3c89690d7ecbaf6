// Runs your tests, and prints one audit table for all test files.
// Copy this file next to your package.json, and run `node audit.mjs`.
// Your tests need the setup file from "Make it fail a test run" in the package's docs/audit.md.
import { spawnSync } from 'child_process';
import fs from 'fs';
import path from 'path';

// To accept a problem, add part of its line here, such as 'OnClickOutside(Menu)'.
const accepted = [];

/** Each test file adds its report to a temporary file, as one line of JSON. */
function runTests() {
  const file = path.resolve('audit-rows.tmp');
  fs.writeFileSync(file, '');
  const env = { ...process.env, AUDIT_ROWS: file, CI: 'true' };
  const { status } = spawnSync('npm test', { env, shell: true, stdio: 'inherit' });
  const lines = fs.readFileSync(file, 'utf8').split('\n').filter(Boolean);
  fs.rmSync(file);
  return { testsPassed: status === 0, reports: lines.map((line) => JSON.parse(line)) };
}

/**
 * Rows with the same name and `where` are one component, as wrapping during render adds a row each time.
 * A row that never mounted has no `where`, so it stands for itself.
 */
function componentOf(row) {
  return row.where ? `${row.name} ${row.where}` : row;
}

/** Numbers the components that share a name, by their order in each report. */
function numberComponents(reports) {
  const numbers = new Map();
  for (const report of reports) {
    const namesakes = {};
    for (const row of report) {
      const component = componentOf(row);
      namesakes[row.name] ??= new Set();
      if (namesakes[row.name].has(component)) continue;
      namesakes[row.name].add(component);
      // Test files may disagree. Taking the highest number gives the same table in whichever order they ran.
      numbers.set(component, Math.max(namesakes[row.name].size, numbers.get(component) ?? 0));
    }
  }
  return numbers;
}

/** Collects each component's rows from all reports. */
function groupRows(reports) {
  const numbers = numberComponents(reports);
  const rowsByName = {};
  for (const row of reports.flat()) {
    const name = `${row.name} #${numbers.get(componentOf(row))}`;
    rowsByName[name] ??= [];
    rowsByName[name].push(row);
  }
  return rowsByName;
}

function summarize(rows) {
  const summary = { where: '', mounts: 0, compared: 0 };
  for (const row of rows) {
    summary.where ||= row.where;
    summary.mounts += row.mounts;
    summary.compared += row.compared;
    for (const { kind } of row.differences) summary[kind] = true;
  }
  return summary;
}

/** The places where a component was mounted, but where no test file checked it. */
function findUncheckedPlaces(rows) {
  // Versions before 1.4.0 record no places.
  const places = rows.flatMap((row) => row.places ?? []);
  const unchecked = new Set(places.map((place) => place.where));
  for (const place of places) {
    if (place.compared > 0) unchecked.delete(place.where);
  }
  return [...unchecked].map((where) => where || '(no named component around it)');
}

function findProblems(reports, table) {
  const differences = reports.flat().flatMap((row) => row.differences);
  const problems = new Set(differences.filter(({ kind }) => kind === 'check').map(({ line }) => line));
  for (const [name, { compared }] of Object.entries(table)) {
    if (compared === 0) problems.add(`${name}: unchecked`);
  }
  if (Object.keys(table).length === 0) problems.add('No component was audited');
  return [...problems].filter((line) => !accepted.some((part) => line.includes(part)));
}

const { testsPassed, reports } = runTests();

const table = {};
const uncheckedPlaces = [];
for (const [name, rows] of Object.entries(groupRows(reports))) {
  table[name] = summarize(rows);
  for (const where of findUncheckedPlaces(rows)) uncheckedPlaces.push(`  ${name}: ${where}`);
}
const problems = findProblems(reports, table);

// Unit tests mount components in many places, so an unchecked place is not a failure.
if (uncheckedPlaces.length > 0) console.log(['Places that no test checked:', ...uncheckedPlaces].join('\n'));
console.table(table);
console.log(problems.join('\n'));
if (!testsPassed || problems.length > 0) process.exitCode = 1;
