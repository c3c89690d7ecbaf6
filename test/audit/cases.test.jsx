import React from 'react';
import { CAUSES } from '../../src/audit/causes';
import { mount } from '../support/dom';
import { AGREEMENTS, DIFFERENCES } from './cases';
import { calls, down, Menu } from './menu';
import { effectsDuring } from './observe';
import { withOriginal } from './original';
import { freshOnClickOutside, newRows, takeLines } from './packages';

/** Both print these in some of the scenes. */
const EXPECTED =
  /deprecated|must return a DOM node|Cannot read properties of undefined|lacks a handleClickOutside/;

async function run(onClickOutside, scene) {
  const { Component = Menu, Around = React.Fragment, act = () => down(), config, props, container } = scene;
  const Wrapped = onClickOutside(scene.isWrappedTwice ? onClickOutside(Component) : Component, config);
  const root = mount(null, container?.());
  const render = (more) => root.render(<Around>{more && <Wrapped {...props} {...more} />}</Around>);
  render({});
  const effects = effectsDuring(() => act(render));
  if (scene.isLate) await Promise.resolve();
  const lines = takeLines(EXPECTED);
  root.unmount();
  document.body.replaceChildren();
  await Promise.resolve();
  expect(takeLines(EXPECTED)).toEqual([]);
  return { outcome: [...calls.splice(0), ...effects], lines };
}

const outcomeOfOriginal = async (scene) => (await withOriginal((original) => run(original, scene))).outcome;

describe.each(DIFFERENCES)('$name', (scene) => {
  test(`differs from the original, and gives one line, for ${scene.cause}`, async () => {
    const { outcome, lines } = await run(freshOnClickOutside(), scene);
    const rows = newRows();
    expect(outcome).not.toEqual(await outcomeOfOriginal(scene));
    const { because, kind } = CAUSES[scene.cause];
    expect(lines).toEqual([expect.stringContaining(because)]);
    expect(lines[0]).toContain(`Kind: ${kind} `);
    expect(lines[0].includes('It needs no remedy')).toBe(kind === 'fix');
    const differences = rows.flatMap((row) => row.differences);
    expect(differences).toEqual([{ kind, line: lines[0] }]);
    // Only a press inside is cancelled or stopped with no handler to call.
    expect(rows.some((row) => row.compared > 0)).toBe(scene.cause !== 'untouchedEvent');
  });

  if (!scene.mended) return;
  test('does as the original did, and gives no line, after the remedy', async () => {
    const mended = await run(freshOnClickOutside(), { ...scene, ...scene.mended });
    const act = scene.mended.act ?? scene.act;
    expect(mended).toEqual({ outcome: await outcomeOfOriginal({ ...scene, act }), lines: [] });
  });
});

test.each(AGREEMENTS)('$name: the same as the original, and no line', async (scene) => {
  const outcome = await outcomeOfOriginal(scene);
  expect(outcome).toContainEqual(expect.stringContaining('calls'));
  expect(await run(freshOnClickOutside(), scene)).toEqual({ outcome, lines: [] });
});

describe.each(Object.entries(CAUSES))('the cause %s', (cause, { kind, harmlessIf, remedy }) => {
  /** These need layout, and are in test/browser/audit.test.js. */
  const IN_BROWSER = ['lockedPage', 'scrollbar'];

  test('has a scene, in which its remedy is tried', () => {
    const scenes = DIFFERENCES.filter((scene) => scene.cause === cause);
    expect(scenes.length > 0).toBe(!IN_BROWSER.includes(cause));
    expect(scenes.some(({ mended }) => mended)).toBe(!!remedy);
  });

  if (kind === 'fix') return;
  test('says what to do, or when nothing needs doing', () => {
    expect(remedy ?? harmlessIf).toEqual(expect.any(String));
  });
});
