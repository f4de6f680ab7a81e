// Guards the fixture server and the console check, which the other specs rely on.
import type { EventEmitter } from "node:events";
import { test as plainTest } from "@playwright/test";
import { axeFor } from "./support/axe.js";
import { checkConsole, expect, gotoUnhydrated, ready, test } from "./support/index.js";

test("a page is served at any sub-path, with its query", async ({ page }) => {
  await page.goto("/harness/a/b.c?q=1");
  await expect(page.getByRole("status")).toHaveText("?q=1");
});

test("a server-rendered page is inert until it hydrates", async ({ page }) => {
  const hydrate = await gotoUnhydrated(page, "/ssr/harness?q=1");
  const counter = page.getByRole("button", { name: "Clicks" });
  await expect(page.getByRole("status")).toHaveText("?q=1");
  await counter.click();
  await hydrate();
  await counter.click();
  await expect(counter).toHaveText("Clicks: 1");
});

for (const javaScriptEnabled of [true, false]) {
  test.describe(`with JavaScript ${javaScriptEnabled ? "on" : "off"}`, () => {
    test.use({ javaScriptEnabled });

    test("a POST renders the action's result", async ({ page }) => {
      await page.goto("/ssr/harness");
      await page.getByLabel("Note").fill("</script> é");
      await page.getByRole("button", { name: "Send" }).click();
      await expect(page.getByRole("status")).toHaveText("</script> é");
      if (javaScriptEnabled) await ready(page);
    });
  });
}

// These run the check by hand, so that its failure can be seen without failing the test.
plainTest("a console warning fails the check", async ({ context, page }) => {
  const checked = checkConsole({ context }, () => page.evaluate(() => console.warn("careful")));
  await expect(checked).rejects.toThrow("warning: careful");
});

plainTest("an uncaught error fails the check", async ({ context, page }) => {
  const broken = "<script>throw new Error('broken')</script>";
  const checked = checkConsole({ context }, () => page.setContent(broken));
  await expect(checked).rejects.toThrow("uncaught: Error: broken");
});

test("the check listens to a test that does not ask for it", ({ context }) => {
  expect((context as unknown as EventEmitter).listenerCount("weberror")).toBe(1);
});

test("pages run React's development build, whose warnings the check needs", async ({ page }) => {
  const notice = page.waitForEvent("console");
  await page.goto("/harness");
  expect((await notice).text()).toContain("React DevTools");
});

test("a test can allow a message", async ({ page, allowConsole }) => {
  allowConsole(/careful/);
  const logged = page.waitForEvent("console");
  await page.evaluate(() => console.warn("careful"));
  expect((await logged).type()).toBe("warning");
});

test("axe sees the page as it is at each analysis", async ({ page }) => {
  const findRules = async () => {
    const axe = await axeFor(page);
    return (await axe.analyze()).violations.map(({ id }) => id);
  };
  await page.goto("/harness");
  await ready(page);
  expect(await findRules()).not.toContain("label");
  await page.getByLabel("Note").evaluate((input) => input.removeAttribute("aria-label"));
  expect(await findRules()).toContain("label");
});
