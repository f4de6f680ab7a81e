import { expect, test } from "../support/index.js";
import { firstPort } from "../support/servers.js";
import { install, serve } from "./scratch.js";

const baseURL = `http://127.0.0.1:${firstPort}`;
test.use({ baseURL });

let stop: (() => Promise<void>) | undefined;
test.beforeAll(async () => {
  const folder = install("e2e/consumers/vite-app", { build: true });
  const address = ["--host", "127.0.0.1", "--port", `${firstPort}`, "--strictPort"];
  stop = await serve(folder, ["node_modules/vite/bin/vite.js", "preview", ...address], baseURL);
});
test.afterAll(() => stop?.());

// An eval that is tried and caught logs nothing, but still sends a site's owner a report.
test.beforeEach(({ page }) =>
  page.addInitScript(() => {
    addEventListener("securitypolicyviolation", (event) => {
      console.error(`The policy blocked ${event.blockedURI}`);
    });
  }),
);

test("the page's policy forbids eval", async ({ page, allowConsole }) => {
  allowConsole(/blocked eval|unsafe-eval/);
  await page.goto("/");
  const blocked = page.waitForEvent("console", (message) => /blocked eval/.test(message.text()));
  expect(await page.evaluate(() => setTimeout("document.title = 'ran'"))).toBe(0);
  await blocked;
});

test("a form shows its errors, then gives typed values", async ({ page }) => {
  await page.goto("/");
  await page.getByLabel("Email").fill("sample@example.test");
  await page.getByLabel("Age", { exact: true }).fill("thirty");
  await page.getByRole("button", { name: "Sign up" }).click();
  await expect(page.getByLabel("Name")).toBeFocused();
  await expect(page.getByLabel("Name")).toHaveAttribute("aria-invalid", "true");
  await expect(page.getByLabel("Age")).toHaveAccessibleDescription("Enter a whole number");
  await expect(page.getByLabel("Values")).toBeEmpty();

  await page.getByLabel("Name").fill("Sample");
  await page.getByLabel("Age").fill("30");
  await page.getByLabel("Newsletter").check();
  await page.getByRole("button", { name: "Sign up" }).click();
  await expect(page.getByLabel("Values")).toHaveText(
    '{"name":"Sample","email":"sample@example.test","age":30,"newsletter":true}',
  );
});

test("the query is read, reported and written", async ({ page }) => {
  await page.goto("/?q=tea&page=x");
  await expect(page.getByLabel("Query")).toHaveText(
    '{"values":{"q":"tea","page":1},"errors":{"page":"Enter a whole number"}}',
  );
  await page.getByRole("button", { name: "Next" }).click();
  await expect(page).toHaveURL("/?q=tea&page=2");
  await expect(page.getByLabel("Query")).toHaveText('{"values":{"q":"tea","page":2},"errors":{}}');
});

test("a form from JSON rules shows translated errors", async ({ page }) => {
  await page.goto("/");
  await page.getByLabel("Guests").fill("1.5");
  await expect(page.getByLabel("Guests")).toHaveAccessibleDescription(/ganze Zahl/);
});
