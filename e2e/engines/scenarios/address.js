import assert from "node:assert/strict";

const defaults = { q: "", max: null, stock: true, page: 1 };
const inputs = { "a form's input": '[name="q"]', "a controlled input": "#controlled" };

async function expectText(user, text) {
  for (const input of Object.values(inputs)) await user.expectValue(input, text);
}

/** A refused write is retried, so only a count tells whether the cap was ever reached. */
function countRefusals() {
  const replaceState = history.replaceState.bind(history);
  window.refusals = 0;
  history.replaceState = (...args) => {
    try {
      replaceState(...args);
    } catch (error) {
      window.refusals++;
      throw error;
    }
  };
}

function scenariosOfInput([title, input]) {
  return Object.entries({
    async [`the caret stays put in ${title}`](user) {
      await user.open("/search");
      await user.type(input, "ad");
      await user.press("ArrowLeft");
      await user.keys("b");
      await user.expectSearch("?q=abd");
      await user.keys("c");
      await user.expectSearch("?q=abcd");
      await expectText(user, "abcd");
      await user.expectProperty(input, "selectionStart", 3);
    },

    async [`150 fast keystrokes in ${title} all reach the address`](user) {
      const text = "abcdefghij".repeat(15);
      await user.open("/search");
      await user.evaluate(countRefusals);
      await user.type(input, text);
      await user.expectSearch(`?q=${text}`);
      await expectText(user, text);
      assert.equal(await user.evaluate(() => window.refusals), 0);
    },
  });
}

/** Calls `replaceState` until the engine throws, and gives the number of calls that it took. */
function exhaustHistory() {
  for (let calls = 0; calls < 150; calls++) {
    try {
      history.replaceState(history.state, "", location.href);
    } catch {
      return calls;
    }
  }
  return 150;
}

export const addressScenarios = {
  async "a bad param falls back and is reported, and a write keeps the rest"(user) {
    await user.open("/ssr/search?q=tea&max=x&from=mail#top");
    await user.expectJson("#values", { ...defaults, q: "tea" });
    await user.expectJson("#errors", { max: "Enter a whole number" });
    await user.expectErrors({ max: "Enter a whole number" });
    await user.click("#next");
    await user.expect(() => location.search + location.hash, "?q=tea&max=x&from=mail&page=2#top");
  },

  async "Back and Forward update values and inputs"(user) {
    await user.open("/search?q=tea");
    await user.click("#next");
    await user.expectSearch("?q=tea&page=2");
    await user.type('[name="q"]', "pot");
    await user.expectSearch("?q=teapot&page=2");

    await user.back();
    await user.expectJson("#values", { ...defaults, q: "tea" });
    await expectText(user, "tea");
    await user.forward();
    await user.expectJson("#values", { ...defaults, q: "teapot", page: 2 });
    await expectText(user, "teapot");
  },

  async "text and an unticked box survive a reload"(user) {
    const q = "a+b & 50%, c";
    await user.open("/ssr/search");
    await user.type('[name="q"]', q);
    await user.click('[name="stock"]');
    await user.expect(() => new URLSearchParams(location.search).has("stock"), true);
    await user.reload();
    await user.expectJson("#values", { ...defaults, q, stock: false });
    await user.expectProperty('[name="stock"]', "checked", false);
    await expectText(user, q);
  },

  async "text typed before hydration reaches the address"(user) {
    const hydrate = await user.openUnhydrated("/ssr/search?q=tea");
    await user.type('[name="q"]', "pot");
    await hydrate();
    await user.expectSearch("?q=teapot");
    await expectText(user, "teapot");
  },

  ...Object.fromEntries(Object.entries(inputs).flatMap(scenariosOfInput)),

  async "a write lands after another script has used up the cap on history calls"(user, engine) {
    await user.open("/search");
    await user.click('[name="q"]');
    const calls = await user.evaluate(exhaustHistory);
    // Without this, the 150 keystrokes above would prove nothing.
    if (engine === "webkit") assert.ok(calls <= 100, `WebKit took ${calls} calls`);
    await user.keys("tea");
    await user.expectJson("#values", { ...defaults, q: "tea" });
    await user.expectSearch("?q=tea", 40_000);
  },
};
