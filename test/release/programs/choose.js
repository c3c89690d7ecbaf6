const fc = require('fast-check');

/** One of the values, or of the words of a single string. What is named twice comes twice as often. */
const one = (...values) => fc.constantFrom(...(values.length > 1 ? values : values[0].split(/\s+/)));

/** The value once in `odds` times, and otherwise nothing. */
const seldom = (odds, arbitrary = fc.constant(true)) =>
  fc.oneof({ arbitrary: fc.constant(undefined), weight: odds - 1 }, { arbitrary, weight: 1 });

/** From `[weight, arbitrary]` pairs. */
const weighted = (...pairs) => fc.oneof(...pairs.map(([weight, arbitrary]) => ({ weight, arbitrary })));

const some = (arbitrary, minLength, maxLength) => fc.array(arbitrary, { minLength, maxLength, size: 'max' });

/** A record in which each field is there once in `odds` times. */
const sparse = (odds, fields) =>
  fc.record(Object.fromEntries(Object.entries(fields).map(([name, value]) => [name, seldom(odds, value)])));

module.exports = { one, seldom, some, sparse, weighted };
