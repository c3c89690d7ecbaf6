const { REASON } = require('./skips');

/** Ends a run with the number of skipped tests for each reason. Jest itself names them only with `--verbose`. */
module.exports = class SkipReporter {
  onRunComplete(contexts, { testResults }) {
    const counts = new Map();
    for (const { status, fullName } of testResults.flatMap((file) => file.testResults)) {
      const reason = status === 'pending' && fullName.match(REASON)?.[1];
      if (reason) counts.set(reason, (counts.get(reason) ?? 0) + 1);
    }
    for (const reason of [...counts.keys()].sort()) {
      process.stderr.write(`${String(counts.get(reason)).padStart(5)} ${reason}\n`);
    }
  }
};
