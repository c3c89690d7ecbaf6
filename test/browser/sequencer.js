const Sequencer = require('@jest/test-sequencer').default;

const isLong = ({ path }) => /(gestures|widgetFocus)\.test\.js$/.test(path);

/** Starts the longest files first, so that no worker is left with one at the end. Jest guesses by file size. */
module.exports = class LongestFirst extends Sequencer {
  async sort(tests) {
    return (await super.sort(tests)).sort((one, other) => isLong(other) - isLong(one));
  }
};
