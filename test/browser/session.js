import { serve } from '../support/pages';
import { ENGINES } from './drivers';
import { userOf } from './user';

/** Set for each jest project. */
export const { engine } = globalThis;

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

/** A test, or a listed skip with the reason where this engine's driver lacks the input. */
export function testWith(input, name, body) {
  const reason = ENGINES[engine].lacks[input];
  if (reason) test.skip(`${name} (not run on ${engine}: ${reason})`, body);
  else test(name, body);
}
