import assert from "node:assert/strict";
import { setTimeout as sleep } from "node:timers/promises";

/** Calls `check` until it no longer throws. */
async function eventually(check, timeout = 15_000) {
  const deadline = Date.now() + timeout;
  for (;;) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await sleep(50);
    }
  }
}

/** What scenarios do and see, in any engine. Keys and clicks are the browser's own input events. */
export class User {
  constructor(driver, origin) {
    this.driver = driver;
    this.origin = origin;
  }

  async open(path) {
    await this.driver.goto(new URL(path, this.origin).href);
    await this.ready();
  }

  /** Opens a server-rendered page and leaves it inert. Call the result to hydrate it. */
  async openUnhydrated(path) {
    await this.driver.goto(new URL(`${path}#unhydrated`, this.origin).href);
    await this.expect(() => "hydrate" in window, true);
    return async () => {
      await this.driver.evaluate(() => window.hydrate());
      await this.ready();
    };
  }

  ready() {
    const isReady = () => document.documentElement.hasAttribute("data-ready");
    return eventually(async () => assert.ok(await this.driver.evaluate(isReady)), 60_000);
  }

  async reload() {
    await this.driver.reload();
    await this.ready();
  }

  back() {
    return this.driver.evaluate(() => history.back());
  }

  forward() {
    return this.driver.evaluate(() => history.forward());
  }

  /** Clicks as a hand does: the page has time to move between the press and the release. */
  async click(selector) {
    await this.expect((css) => document.querySelector(css) !== null, true, selector);
    await this.driver.click(selector, 60);
  }

  /** Clicks a control and types after its text. */
  async type(selector, text) {
    await this.click(selector);
    await this.press("End");
    await this.keys(text);
  }

  keys(text) {
    return this.driver.keys(text);
  }

  async press(...keys) {
    for (const key of keys) await this.driver.press(key);
  }

  upload(selector, path) {
    return this.driver.upload(selector, path);
  }

  evaluate(fn, ...args) {
    return this.driver.evaluate(fn, ...args);
  }

  /** Waits until `read(...args)`, run in the page, gives `expected`. */
  expect(read, expected, ...args) {
    return eventually(async () => assert.deepEqual(await this.evaluate(read, ...args), expected));
  }

  expectProperty(selector, name, expected) {
    return this.expect((css, key) => document.querySelector(css)[key], expected, selector, name);
  }

  expectValue(selector, expected) {
    return this.expectProperty(selector, "value", expected);
  }

  /** Waits until an element's text is the JSON of `expected`. */
  expectJson(selector, expected) {
    const read = (css) => JSON.parse(document.querySelector(css).textContent || "null");
    return this.expect(read, expected, selector);
  }

  /** Waits until the invalid controls, by name, have these messages as their descriptions. */
  expectErrors(expected) {
    return this.expect(() => {
      const entries = [...document.querySelectorAll('[aria-invalid="true"]')].map((control) => [
        control.name,
        document.getElementById(control.getAttribute("aria-describedby"))?.textContent,
      ]);
      return Object.fromEntries(entries);
    }, expected);
  }

  expectFocus(name) {
    return this.expect(() => document.activeElement.name, name);
  }

  expectSearch(search, timeout) {
    const read = () => location.search;
    return eventually(async () => assert.equal(await this.evaluate(read), search), timeout);
  }

  /** The errors and warnings since the last call, across reloads. */
  problems() {
    return this.evaluate(() => window.takeProblems());
  }
}
