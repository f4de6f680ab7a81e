// The scenarios that `npm run test:browsers` runs in three engines, here in Chromium alone.
import { unmountedScenarios } from "./engines/scenarios/unmounted.js";
import { User } from "./engines/user.js";
import { test } from "./support/index.js";

function driverOf(page) {
  return {
    goto: (url) => page.goto(url),
    evaluate: (read, ...args) => page.evaluate(`(${read})(...${JSON.stringify(args)})`),
    click: (selector, delay) => page.click(selector, { delay }),
    keys: (text) => page.keyboard.type(text),
    press: (key) => page.keyboard.press(key),
    upload: (selector, path) => page.setInputFiles(selector, path),
  };
}

for (const [title, scenario] of Object.entries(unmountedScenarios)) {
  test(title, async ({ page, baseURL }) => {
    test.slow();
    await scenario(new User(driverOf(page), baseURL));
  });
}
