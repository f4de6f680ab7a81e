import type { Page } from "@playwright/test";
import { expect, test } from "../support/index.js";
import { firstPort } from "../support/servers.js";
import { routerScenarios } from "./router-scenarios.js";
import { install, serve } from "./scratch.js";

const port = firstPort + 1;
const baseURL = `http://127.0.0.1:${port}`;
test.use({ baseURL });

let stop: (() => Promise<void>) | undefined;
test.beforeAll(async () => {
  const shared = { "app/routers/shop.tsx": "e2e/consumers/router-app/src/shop.tsx" };
  const folder = install("e2e/consumers/next-app", { build: true, shared });
  const start = ["node_modules/next/dist/bin/next", "start", "-H", "127.0.0.1", "-p", `${port}`];
  stop = await serve(folder, start, baseURL);
});
test.afterAll(() => stop?.());

/** Next.js adds its route announcer in an effect, so after hydration. */
function hydrated(page: Page) {
  return page.locator("next-route-announcer").waitFor({ state: "attached" });
}

routerScenarios({ name: "Next.js", root: "/routers", hasRouter: true });

async function open(page: Page, url: string) {
  await page.goto(url);
  await hydrated(page);
}

async function signUp(page: Page, { email = "new@example.test", age = "30" } = {}) {
  await page.getByLabel("Email").fill(email);
  await page.getByLabel("Password").fill("a long passphrase");
  await page.getByLabel("Age").fill(age);
  await page.getByLabel("Plan").selectOption("pro");
  await page.getByRole("button", { name: "Sign up" }).click();
}

for (const javaScriptEnabled of [true, false]) {
  test.describe(`a server action with JavaScript ${javaScriptEnabled ? "on" : "off"}`, () => {
    test.use({ javaScriptEnabled });
    test.beforeEach(({ page }) =>
      javaScriptEnabled ? open(page, "/signup") : page.goto("/signup"),
    );

    test("reads typed values, an untouched file as null, and redirects", async ({ page }) => {
      await signUp(page);
      await expect(page).toHaveURL("/welcome");
      await expect(page.getByRole("status")).toHaveText(
        '{"email":"new@example.test","age":30,"plan":"pro","avatar":null}',
      );
    });

    test("reads a chosen file", async ({ page }) => {
      const file = { name: "me.png", mimeType: "image/png", buffer: Buffer.from("pixels") };
      await page.getByLabel("Avatar").setInputFiles(file);
      await signUp(page);
      await expect(page.getByRole("status")).toContainText('{"name":"me.png","text":"pixels"}');
    });

    test("shows the server's error, keeps the values and allows another try", async ({ page }) => {
      await signUp(page, { email: "taken@example.test" });
      await expect(page.getByLabel("Email")).toHaveAccessibleDescription(
        "Sign in with this address instead",
      );
      await expect(page.getByLabel("Email")).toHaveValue("taken@example.test");
      await expect(page.getByLabel("Age")).toHaveValue("30");
      await expect(page.getByLabel("Plan")).toHaveValue("pro");
      // A password stays in a page that stays, and is never sent back in a new one.
      await expect(page.getByLabel("Password")).toHaveValue(
        javaScriptEnabled ? "a long passphrase" : "",
      );
      if (javaScriptEnabled) await expect(page.getByLabel("Email")).toBeFocused();

      await signUp(page);
      await expect(page).toHaveURL("/welcome");
    });

    test("applies the shared parser, in the browser if it can", async ({ page }) => {
      const methods: string[] = [];
      page.on("request", (request) => methods.push(request.method()));
      // Native validation lets a file of any size through.
      const file = { name: "me.png", mimeType: "image/png", buffer: Buffer.alloc(500_001) };
      await page.getByLabel("Avatar").setInputFiles(file);
      await signUp(page);
      await expect(page.getByLabel("Avatar")).toHaveAccessibleDescription(/500/);
      expect(methods.includes("POST")).toBe(!javaScriptEnabled);
    });
  });
}

test("a server action works without useActionState", async ({ page }) => {
  await open(page, "/plain");
  await page.getByLabel("Email").fill("taken@example.test");
  await page.getByRole("button", { name: "Subscribe" }).click();
  await expect(page.getByLabel("Email")).toHaveAccessibleDescription("Already subscribed");

  await page.getByLabel("Email").fill("new@example.test");
  await page.getByRole("button", { name: "Subscribe" }).click();
  await expect(page).toHaveURL("/welcome");
});

test.describe("the URL with JavaScript off", () => {
  test.use({ javaScriptEnabled: false });

  test("is rendered by the server, links included", async ({ page }) => {
    await page.goto("/products?q=tea&page=2");
    await expect(page.getByLabel("Search")).toHaveValue("tea");
    await page.getByRole("link", { name: "Next" }).click();
    await expect(page.getByRole("heading")).toHaveText("Results for “tea”, page 3");
  });
});

test("a bad param falls back on both sides and is reported", async ({ page }) => {
  await open(page, "/products?q=tea&page=x");
  await expect(page.getByRole("paragraph")).toHaveText("Enter a whole number");
  await expect(page.getByRole("heading")).toHaveText("Results for “tea”, page 1");
});

test("a Link, Back and Forward reach the hook and the server component", async ({ page }) => {
  async function expectPage(number: number) {
    await expect(page).toHaveURL(`/products?q=tea&page=${number}&from=mail`);
    await expect(page.getByRole("paragraph")).toHaveText(`Page ${number}`);
    await expect(page.getByRole("heading")).toHaveText(`Results for “tea”, page ${number}`);
  }
  await open(page, "/products?q=tea&page=2&from=mail");
  let loads = 0;
  page.on("load", () => loads++);

  await page.getByRole("link", { name: "Next" }).click();
  await expectPage(3);
  await page.goBack();
  await expectPage(2);
  await page.goForward();
  await expectPage(3);
  expect(loads).toBe(0);
});

test("typing reaches the server component and loses no key to a slow router", async ({ page }) => {
  await open(page, "/products?page=2");
  await page.route(/_rsc=/, (route) => void setTimeout(() => route.continue(), 400));
  await page.getByLabel("Search").pressSequentially("green tea", { delay: 250 });
  await expect(page.getByRole("heading")).toHaveText("Results for “green tea”, page 1");
  await expect(page.getByLabel("Search")).toHaveValue("green tea");
  await expect(page).toHaveURL("/products?q=green+tea");

  await page.getByLabel("Search").clear();
  await expect(page.getByRole("heading")).toHaveText("Results for “”, page 1");
  await expect(page).toHaveURL("/products");
});

test("a static page with no router given hydrates, then follows the URL", async ({ page }) => {
  await open(page, "/plain?page=2");
  await expect(page.getByRole("paragraph")).toHaveText("Page 2");
  await page.getByRole("link", { name: "Next" }).click();
  await expect(page.getByRole("paragraph")).toHaveText("Page 3");
  await page.getByLabel("Search").fill("tea");
  await expect(page).toHaveURL("/plain?q=tea");
  await page.goBack();
  await expect(page.getByRole("paragraph")).toHaveText("Page 2");
});
