import React from 'react';
import { createRoot } from '../../support/createRoot';
import { makeSubject } from '../../support/subjects';

const app = document.getElementById('app');
const root = createRoot(app);
const refs = [];

/** Detached DOM, or a closure over it, would keep these alive. */
const watchForCollection = (node) => node && refs.push(new WeakRef(node));

function nestDom(parent, depth) {
  for (let level = 0; level < depth; level++) parent = parent.appendChild(document.createElement('div'));
  return parent;
}

const Nest = ({ depth }) => (
  <div id={depth === 1 ? 'deepest' : undefined}>{depth > 1 && <Nest depth={depth - 1} />}</div>
);

function press(target) {
  for (const type of ['pointerdown', 'mousedown', 'pointerup', 'mouseup', 'click']) {
    target.dispatchEvent(new MouseEvent(type, { bubbles: true, detail: 1 }));
  }
}

window.load = {
  counts: [],

  mountMany(api, count) {
    const Subject = makeSubject(api);
    const counts = (window.load.counts = Array(count).fill(0));
    root.render(
      <div hidden>
        {counts.map((_, key) => (
          <Subject key={key} onOutside={() => counts[key]++} />
        ))}
      </div>,
    );
  },

  /** The calls for a press on a deep target: React's inside, plain DOM inside, and outside. */
  pressDeep(api, depth) {
    const Subject = makeSubject(api);
    let calls = 0;
    root.render(
      <div hidden>
        <Subject onOutside={() => calls++}>
          <p id="slot" />
          <Nest depth={depth} />
        </Subject>
        <p id="other" />
      </div>,
    );
    const byId = (id) => document.getElementById(id);
    return [byId('deepest'), nestDom(byId('slot'), depth), nestDom(byId('other'), depth)].map((target) => {
      calls = 0;
      press(target);
      return calls;
    });
  },

  /** Another instance stays mounted, so the shared state is never reset. Gives the calls of both. */
  cycle(api, cycles) {
    const Subject = makeSubject(api);
    const calls = { passing: 0, staying: 0 };
    const staying = <Subject key="staying" onOutside={() => calls.staying++} />;
    for (let turn = 0; turn < cycles; turn++) {
      root.render([
        staying,
        <Subject key={turn} onOutside={() => calls.passing++}>
          <b ref={watchForCollection} />
        </Subject>,
      ]);
      press(document.body);
      press(app.querySelector('b'));
      root.render([staying]);
    }
    // React itself holds on to the last tree until it renders again.
    root.render([staying, null]);
    return calls;
  },

  /** The component stays mounted, and is switched off as its content goes. */
  close(api) {
    const Subject = makeSubject(api);
    const show = (on) =>
      root.render(
        <Subject bare on={on} onOutside={() => {}} children={on && <b ref={watchForCollection} />} />,
      );
    show(true);
    press(app.querySelector('b'));
    for (let turn = 0; turn < 3; turn++) show(false);
  },

  /** The press that it hears unmounts it, and its handler holds its node. */
  dismiss(api) {
    const Subject = makeSubject(api);
    function Menu() {
      const held = [];
      return (
        <Subject
          onOutside={() => held && root.render(null)}
          children={<b ref={(node) => node && held.push(node, watchForCollection(node))} />}
        />
      );
    }
    root.render(<Menu />);
    press(document.body);
    root.render(false);
  },

  async countSurvivors() {
    for (let round = 0; round < 3; round++) await window.gc({ type: 'major', execution: 'async' });
    return { watched: refs.length, alive: refs.filter((ref) => ref.deref()).length };
  },
};
