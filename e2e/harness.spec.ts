// Guards the fixture server and the console check, which the other specs rely on.
import { expect, gotoUnhydrated, ready, test } from "./support/index.js";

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

test("a console warning fails a test", async ({ page }) => {
  test.fail();
  await page.evaluate(() => console.warn("careful"));
});

test("an uncaught error fails a test", async ({ page }) => {
  test.fail();
  await page.setContent("<script>throw new Error('broken')</script>");
});

test("a test can allow a message", async ({ page, allowConsole }) => {
  allowConsole(/careful/);
  const logged = page.waitForEvent("console");
  await page.evaluate(() => console.warn("careful"));
  expect((await logged).type()).toBe("warning");
});
