// Runs every scenario in every engine, or in those that ENGINES lists: ENGINES=firefox,webkit.
import assert from "node:assert/strict";
import { after, before, describe, test } from "node:test";
import { createServer } from "vite";
import { fromRoot } from "../../.scripts/paths.js";
import { startChromium, startFirefox } from "./drivers/puppeteer.js";
import { startWebKit } from "./drivers/webdriver.js";
import { addressScenarios } from "./scenarios/address.js";
import { formScenarios } from "./scenarios/form.js";
import { unmountedScenarios } from "./scenarios/unmounted.js";
import { User } from "./user.js";

const engines = { chromium: startChromium, firefox: startFirefox, webkit: startWebKit };
const names = process.env.ENGINES?.split(",") ?? Object.keys(engines);
for (const name of names) {
  assert.ok(name in engines, `ENGINES may list ${Object.keys(engines).join(", ")}, not "${name}".`);
}

for (const name of names) {
  describe(name, () => {
    let server;
    let driver;
    before(async () => {
      server = await createServer({ configFile: fromRoot("e2e/engines/app/vite.config.js") });
      await server.listen();
      driver = await engines[name]({ port: server.config.server.port + 1 });
    });
    after(() => Promise.all([driver?.close(), server?.close()]));

    for (const [title, scenario] of Object.entries({
      ...formScenarios,
      ...unmountedScenarios,
      ...addressScenarios,
    })) {
      test(title, { timeout: 120_000 }, async () => {
        const user = new User(driver, server.resolvedUrls.local[0]);
        await scenario(user, name);
        assert.deepEqual(await user.problems(), [], "errors and warnings in the browser");
      });
    }
  });
}
