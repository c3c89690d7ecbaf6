import { freshOriginal } from './packages';

/** Runs `action` with react-onclickoutside, then removes the listeners that it leaves once `eventTypes` has changed. */
export async function withOriginal(action) {
  const spy = jest.spyOn(document, 'addEventListener');
  const result = await action(freshOriginal());
  // React's own listeners are the ones with a boolean for options.
  for (const [type, listener, options] of spy.mock.calls) {
    if (typeof options === 'object') document.removeEventListener(type, listener, options);
  }
  spy.mockRestore();
  return result;
}
