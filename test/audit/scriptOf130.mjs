// The script that the manual of 1.3.0 told users to copy. Their copies must keep working, so don't change it.
import { spawnSync } from 'child_process';
import fs from 'fs';

const accepted = [];

const file = `${process.cwd()}/audit-rows.tmp`;
fs.writeFileSync(file, '');
const env = { ...process.env, AUDIT_ROWS: file, CI: 'true' };
const { status } = spawnSync('npm test', { env, shell: true, stdio: 'inherit' });
const reports = fs.readFileSync(file, 'utf8').split('\n').filter(Boolean);
fs.rmSync(file);

const table = {};
const problems = new Set();
for (const report of reports) {
  const counts = {};
  for (const row of JSON.parse(report)) {
    counts[row.name] = (counts[row.name] ?? 0) + 1;
    const sum = (table[`${row.name} #${counts[row.name]}`] ??= { where: '', mounts: 0, compared: 0 });
    sum.where ||= row.where;
    sum.mounts += row.mounts;
    sum.compared += row.compared;
    for (const { kind, line } of row.differences) {
      sum[kind] = true;
      if (kind === 'check') problems.add(line);
    }
  }
}
for (const name in table) if (!table[name].compared) problems.add(`${name}: unchecked`);
if (!Object.keys(table).length) problems.add('No component was audited');

const open = [...problems].filter((line) => !accepted.some((part) => line.includes(part)));
console.table(table);
console.log(open.join('\n'));
if (status !== 0 || open.length) process.exitCode = 1;
