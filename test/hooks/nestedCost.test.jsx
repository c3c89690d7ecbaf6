import { play } from '../support/realInput';
import React from 'react';
import { useOnBlur } from 'react-onoutside';
import { escape, mount } from '../support/dom';

afterEach(() => jest.restoreAllMocks());

/** How often one key press in the innermost of these nested hooks calls `matches` or `getComputedStyle`. */
async function readsForKey(depth) {
  const onBlur = jest.fn();
  function Level({ left }) {
    const ref = useOnBlur({ onBlur, listenEsc: true });
    return <div ref={ref}>{left > 1 ? <Level left={left - 1} /> : <input id="field" />}</div>;
  }
  const root = mount(<Level left={depth} />);
  play(['pointerdown #field isPrimary=1', 'focusin #field', 'pointerup #field isPrimary=1']);
  // The hooks decide on a focus move once its script has returned.
  await Promise.resolve();
  const spies = [jest.spyOn(Element.prototype, 'matches'), jest.spyOn(window, 'getComputedStyle')];
  for (const spy of spies) spy.mockClear();
  play(['keydown #field key=a', 'keyup #field key=a']);
  const reads = spies.flatMap((spy) => spy.mock.calls).length;
  escape();
  expect(onBlur).toHaveBeenCalledTimes(depth);
  root.unmount();
  return reads;
}

test('a key press in twice as many nested hooks reads the DOM at most twice as often', async () => {
  const reads = await readsForKey(15);
  expect(reads).toBeGreaterThan(0);
  expect(await readsForKey(30)).toBeLessThanOrEqual(2 * reads);
});
