import { unless } from '../support/skips';

export const isFullMatrix = process.env.FULL_MATRIX === '1';

/** Jest's `test` or `describe`, for what costs too much to run each time. */
export const inFullMatrix = (define) =>
  unless(!isFullMatrix && 'it is slow; set FULL_MATRIX=1', 'the short matrix', define);

/** As `define.each`. The further rows are listed skips, unless FULL_MATRIX is 1. */
export const matrix = (define, rows, furtherRows) => (name, body) => {
  define.each(rows)(name, body);
  inFullMatrix(define).each(furtherRows)(name, body);
};
