/** The page on which gestures are recorded, and played back. */
export const PAGE = `
  <p id="text">Text</p>
  <button id="button" accesskey="k">Button</button>
  <button id="disabled" disabled>Disabled</button>
  <label id="label" for="checkbox">Label</label>
  <input id="checkbox" type="checkbox">
  <form onsubmit="return false"><input id="field"><button id="submit">Submit</button></form>
  <p id="far" style="height: 300px; margin-bottom: 2000px">Far</p>`;
