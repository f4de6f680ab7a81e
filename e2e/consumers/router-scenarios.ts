// What the URL hooks must do under every router. Each app shows router-app/src/shop.tsx.
import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import { fromRoot } from "../../.scripts/paths.js";
import { expect, ready, test } from "../support/index.js";
import { expectValues, removeNavigationApi } from "../support/url.js";

interface App {
  name: string;
  /** What comes before `/shop` in its URLs. */
  root: string;
  hasRouter?: boolean;
}

/** Calls the shop's `set`. */
function set(page: Page, patch: object, options?: object): Promise<void> {
  return page.evaluate((call) => Reflect.get(window, "set")(...call), [patch, options]);
}

const button = (page: Page, name: string) => page.getByRole("button", { name });
const link = (page: Page, name: string) => page.getByRole("link", { name });

/** Declares the scenarios for one app. */
export function routerScenarios({ name, root, hasRouter }: App): void {
  async function open(page: Page, query = "") {
    await page.goto(`${root}/shop${query}`);
    await ready(page);
  }

  /** Waits for the URL, and for the router's loader to have had `loaded`. */
  async function expectAt(page: Page, query: string, loaded = query) {
    await expect(page).toHaveURL(`${root}/shop${query}`);
    const search = JSON.stringify(Object.fromEntries(new URLSearchParams(loaded)));
    if (hasRouter) await expect(page.getByTestId("loaded")).toHaveText(search);
  }

  test.describe(`under ${name}`, () => {
    for (const hasNavigationApi of [true, false]) {
      test.describe(`${hasNavigationApi ? "with" : "without"} the Navigation API`, () => {
        test.beforeEach(({ page }) => (hasNavigationApi ? undefined : removeNavigationApi(page)));

        test("writes, links, Back and Forward agree with the URL", async ({ page }) => {
          await open(page, "?utm=1");
          await button(page, "Next").click();
          await expectAt(page, "?utm=1&page=2");
          await page.getByLabel("Note").fill("a b");
          await expectAt(page, "?utm=1&page=2&note=a+b");
          await link(page, "Third").click();
          await expectAt(page, "?utm=1&page=3&note=a+b");
          await expectValues(page, { page: 3 });
          await link(page, "Offers").click();
          await expect(page.getByLabel("Search")).toHaveValue("linked");
          await expect(page.getByLabel("Note")).toHaveValue("hi");

          await page.goBack();
          await expectValues(page, { q: null, page: 3 });
          await expect(page.getByLabel("Note")).toHaveValue("a b");
          await page.goForward();
          await expectValues(page, { q: "linked", page: 1 });
          await set(page, { q: null });
          await page.getByLabel("Note").fill("");
          await expectAt(page, "");
        });

        test("each key keeps its own debounce, and Back cancels it", async ({ page }) => {
          await open(page);
          await set(page, { q: "later" }, { debounce: 60_000 });
          await button(page, "Next").click();
          await expectAt(page, "?page=2");
          await set(page, { price: "5" }, { debounce: 50 });
          await expectAt(page, "?page=2&price=5");
          await expectValues(page, { q: "later" });
          await page.goBack();
          await expectValues(page, { q: null, page: 1 });
        });
      });
    }

    test("typing loses no key to trim, minLength or a slow load", async ({ page }) => {
      await open(page);
      const search = page.getByLabel("Search");
      await search.pressSequentially(" wool hat", { delay: 70 });
      await expect(search).toHaveValue(" wool hat");
      await expectValues(page, { q: "wool hat" });
      await search.press("Home");
      await page.keyboard.type("red", { delay: 200 });
      await expectAt(page, "?q=red+wool+hat");
      await expect(search).toHaveJSProperty("selectionStart", 3);
    });

    test("values keep their spelling through a write and a reload", async ({ page }) => {
      await open(page, "?at=2027-06-01T10:00:00+02:00");
      const values = { q: '"1e3"', price: "1.50", tags: ["007", "a,b", "true"] };
      await set(page, values);
      await expect(page).toHaveURL(/price=1\.50&tags=007&tags=a%2Cb&tags=true$/);
      await page.reload();
      await expectValues(page, { ...values, at: "2027-06-01T08:00:00.000Z" });
    });

    test("URLs that the release wrote open as they were written", async ({ page }) => {
      const fixture = readFileSync(fromRoot("test/react/fixtures/addresses-v1.json"), "utf8");
      // Each sample gets keys of its own, and all must outlast the router and a write.
      const query = Object.values<string>(JSON.parse(fixture))
        .map((sample, index) => sample.replace(/[?&]v/g, `&v${index}`))
        .join("");
      await open(page, `?page=1${query}`);
      await button(page, "Next").click();
      await expect(page).toHaveURL(/\?page=2&/);
      expect([...new URLSearchParams(page.url().split("?")[1])]).toEqual([
        ...new URLSearchParams(`page=2${query}`),
      ]);
    });

    test("a write renders no hook whose params stay the same", async ({ page }) => {
      await open(page);
      const renders = page.getByTestId("renders");
      const before = Number(await renders.textContent());
      await button(page, "Next").click();
      await expectAt(page, "?page=2");
      await page.getByLabel("Note").pressSequentially("abc", { delay: 100 });
      await expectAt(page, "?page=2&note=abc");
      await expect(renders).toHaveText(String(before));
    });

    test("a transition keeps the old page, and is pending", async ({ page }) => {
      await open(page);
      await button(page, "Slow").click();
      await expect(button(page, "Slow")).toHaveAttribute("aria-busy", "true");
      await page.getByLabel("Search").pressSequentially("hat", { delay: 200 });
      await expectValues(page, { q: "hat", page: 1 });
      await expect(page.getByTestId("results")).toBeVisible();
      await expect(button(page, "Slow")).toHaveAttribute("aria-busy", "true");

      await page.evaluate(() => dispatchEvent(new Event("release")));
      await expect(page.getByTestId("results")).toHaveText("Page 7");
      await expect(button(page, "Slow")).toHaveAttribute("aria-busy", "false");
      await expectAt(page, "?page=7&q=hat");
    });

    test("a shallow write runs no loader, and drops none", async ({ page }) => {
      await open(page);
      await set(page, { view: "grid" }, { shallow: true });
      await expect(page).toHaveURL(/view=grid/);
      await page.waitForTimeout(400);
      await expectAt(page, "?view=grid", "");
      await expectValues(page, { view: "grid" });

      await set(page, { page: 2 });
      await set(page, { view: "list" }, { shallow: true });
      await expect(page).toHaveURL(`${root}/shop?view=list&page=2`);
      if (hasRouter) await expect(page.getByTestId("loaded")).toContainText('"page":"2"');
    });

    test("only a write with scroll goes to the top", async ({ page }) => {
      const scrollY = () => page.evaluate(() => window.scrollY);
      await open(page);
      await page.evaluate(() => scrollTo(0, 600));
      await set(page, { page: 2 }, { history: "push" });
      await expectAt(page, "?page=2");
      expect(await scrollY()).toBe(600);
      await set(page, { page: 3 }, { scroll: true });
      await expectAt(page, "?page=3");
      await expect.poll(scrollY).toBe(0);
    });

    test("a range that fails its check stays out of the URL", async ({ page }) => {
      await open(page, "?from=2027-03-01&to=2027-03-09");
      await page.getByLabel("From").fill("2027-04-01");
      await page.getByLabel("Note").fill("x");
      await expectAt(page, "?from=2027-03-01&to=2027-03-09&note=x");
      await page.getByLabel("Until").fill("2027-04-09");
      await expectAt(page, "?from=2027-04-01&to=2027-04-09&note=x");
    });

    test("links and writes stay on the page under a <base>", async ({ page }) => {
      await page.route(/\/(shop|[\w-]+-hash\/)$/, async (route) => {
        const html = await (await route.fetch()).text();
        const body = html.replace("<head>", '<head><base href="/elsewhere/">');
        await route.fulfill({ body, contentType: "text/html" });
      });
      await open(page);
      expect(await page.evaluate(() => document.baseURI)).toMatch(/elsewhere\/$/);
      await expect(link(page, "Third")).toHaveJSProperty("href", `${page.url()}?page=3`);
      await button(page, "Next").click();
      await expectAt(page, "?page=2");
      await link(page, "Third").click();
      await expectAt(page, "?page=3");
    });

    test("a queued write neither stops a link nor lands on its page", async ({ page }) => {
      await open(page);
      await set(page, { q: "hat" }, { debounce: 300 });
      await link(page, "About").dispatchEvent("click");
      await expect(page.getByRole("heading")).toHaveText("About us");
      await page.waitForTimeout(500);
      await expect(page).toHaveURL(`${root}/about`);
    });

    if (hasRouter) {
      test("a page keeps its values while the next one loads", async ({ page }) => {
        await open(page, "?page=2");
        await page.getByTestId("values").evaluate((values) => {
          const note = () => (document.body.dataset.changed = values.textContent!);
          new MutationObserver(note).observe(values, { subtree: true, characterData: true });
        });
        await link(page, "About").click();
        await expect(page.getByRole("heading")).toHaveText("About us");
        await expect(page.locator("body")).not.toHaveAttribute("data-changed");
      });
      return;
    }

    test("a write that the Navigation API cancels is asked once, and undone", async ({ page }) => {
      await open(page, "?q=old");
      await page.evaluate(() => {
        Reflect.get(window, "navigation").addEventListener("navigate", (event: Event) => {
          event.preventDefault();
          document.body.dataset.asked = `${document.body.dataset.asked ?? ""}x`;
        });
      });
      await set(page, { q: "new" });
      await page.waitForTimeout(1300);
      await expectValues(page, { q: "old" });
      await expect(page.getByLabel("Search")).toHaveValue("old");
      await expect(page.locator("body")).toHaveAttribute("data-asked", "x");
    });
  });
}
