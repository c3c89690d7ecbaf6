/** Runs in the page, which may have its own way to find things. */
function locate(name) {
  if (window.pointOf) return window.pointOf(name);
  const element = document.querySelector(name);
  element.scrollIntoView({ block: 'nearest' });
  const { left, top, width, height } = element.getBoundingClientRect();
  return { x: Math.round(left + width / 2), y: Math.round(top + height / 2) };
}

/** What a person does, on any driver. A place is a point or a CSS selector. */
export function userOf(driver) {
  const settle = () =>
    driver.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))));
  const pointOf = (place) => (typeof place === 'string' ? driver.evaluate(locate, place) : place);

  const user = {
    settle,
    pointOf,
    run: driver.evaluate,
    sees: (selector) => driver.evaluate((css) => !!document.querySelector(css), selector),
    async moveTo(place) {
      await driver.mouseMove(await pointOf(place));
    },
    async down(place, button = 'left') {
      await user.moveTo(place);
      await driver.mouseDown(button);
    },
    async up(place, button = 'left') {
      if (place) await user.moveTo(place);
      await driver.mouseUp(button);
      await settle();
    },
    async click(place, button) {
      await user.down(place, button);
      await user.up(null, button);
    },
    async doubleClick(place) {
      await user.moveTo(place);
      await driver.doubleClick(await pointOf(place));
      await settle();
    },
    async clickWith(key, place) {
      await driver.keyDown(key);
      await user.click(place);
      await driver.keyUp(key);
    },
    async drag(from, to) {
      await user.down(from);
      await user.up(to);
    },
    async tap(place) {
      await driver.touchStart(await pointOf(place));
      await driver.touchEnd();
      await settle();
    },
    /** Waits until a tap that brought no click must have called. */
    outwaitTap: () => new Promise((done) => setTimeout(done, 550)),
    async longTouch(place) {
      await driver.longTouch(await pointOf(place));
      await settle();
    },
    /** Puts a finger on each place in turn, then lifts them in the same order. */
    async touchTogether(...places) {
      const fingers = [];
      for (const place of places) fingers.push(await driver.touchStart(await pointOf(place)));
      for (const finger of fingers) await finger.end();
      await settle();
    },
    async pressAccessKey(key) {
      await (driver.pressAccessKey?.(key) ?? user.press(...driver.accessKeyModifiers, key));
      await settle();
    },
    async swipeUp(place) {
      const { x, y } = await pointOf(place);
      await driver.touchStart({ x, y });
      for (let step = 1; step <= 6; step++) await driver.touchMove({ x, y: y - step * 20 });
      await driver.touchEnd();
      await settle();
    },
    async penTap(place) {
      await driver.penTap(await pointOf(place));
      await settle();
    },
    /** Holds the keys down in order, then lets them go. */
    async press(...keys) {
      for (const key of keys) await driver.keyDown(key);
      for (const key of keys.reverse()) await driver.keyUp(key);
      await settle();
    },
    async type(text) {
      for (const key of text) await user.press(key);
    },
    compose: (text) => driver.compose(text),
    async switchTabAndBack() {
      await driver.evaluate(() => {
        window.wasAway = false;
        const note = () => (window.wasAway = true);
        (document.activeElement.contentWindow ?? window).addEventListener('blur', note);
        addEventListener('visibilitychange', note);
      });
      await driver.switchTabAndBack(() => new Promise((done) => setTimeout(done, 200)));
      await user.waitFor(() => window.wasAway);
      await user.waitFor(() => document.hasFocus());
      await settle();
    },
    async waitFor(condition, ...args) {
      for (let tries = 0; !(await driver.evaluate(condition, ...args)); tries++) {
        if (tries === 200) throw new Error(`Still false: ${condition} ${args}`);
        await new Promise((done) => setTimeout(done, 25));
      }
    },
  };
  return user;
}
