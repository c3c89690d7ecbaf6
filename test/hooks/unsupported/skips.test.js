// Stands in for the files of test/hooks, which can't even be loaded without hooks.
import fs from 'node:fs';
import { has, testIf } from '../../support/features';

const files = fs.readdirSync(`${__dirname}/..`).filter((name) => name.includes('.test.'));

testIf(has.hooks).each(files)('the tests of test/hooks/%s', (file) => {
  throw new Error(`This version has hooks, so test/jest.config.js should run ${file}`);
});
