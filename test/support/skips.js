/** The end of a skipped test's name, which skipReporter.js reads. */
const REASON = /\((not run on [^:]+: .*?)\)(?: |$)/;

const withReason = (name, where, reason) => `${name} (not run on ${where}: ${reason})`;

/** `test` or `describe` as it is, or if there is a reason, a skip that gives it. Both have `each`. */
function unless(reason, where, define) {
  if (!reason) return define;
  const naming =
    (skip) =>
    (name, ...rest) =>
      skip(withReason(name, where, reason), ...rest);
  return Object.assign(naming(define.skip), { each: (rows) => naming(define.skip.each(rows)) });
}

module.exports = { REASON, unless };
