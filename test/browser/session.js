import { serve } from '../support/pages';
import { unless } from '../support/skips';
import { ENGINES } from './drivers';
import { reasonToLeaveApi } from './matrix';
import { userOf } from './user';

/** Set for each jest project. */
export const { engine } = globalThis;
const { version } = globalThis;

/** Starts the browser and a server for a test file. `getFiles` gives what to serve. */
export function useBrowser(getFiles) {
  const session = {};
  beforeAll(async () => {
    session.driver = await ENGINES[engine].launch();
    session.user = userOf(session.driver);
    session.server = await serve(await getFiles());
    session.open = (path) => session.driver.goto(session.server.url + path);
    session.problems = () => session.driver.evaluate(() => window.problems);
  }, 180_000);
  afterAll(async () => {
    session.server?.close();
    await session.driver?.close();
  });
  return session;
}

/** `test` or `describe`, or a listed skip if there is a reason. */
export const unlessHere = (reason, define) =>
  unless(reason, version ? `${engine}-${version}` : engine, define);

/** A test, or a listed skip where this engine's driver lacks the input, or for another reason. */
export function testWith(input, name, body, otherReason) {
  unlessHere(ENGINES[engine].lacks[input] ?? otherReason, test)(name, body);
}

/** `describe.each` for APIs, or for rows that start with one. Those that matrix.js leaves out are listed skips. */
export const describeApis = (rows) => (name, body) => {
  const apiOf = (row) => [row].flat()[0];
  for (const row of rows) {
    unlessHere(reasonToLeaveApi(apiOf(row), rows.map(apiOf)), describe).each([row])(name, body);
  }
};
