import { expectQuery, expectValues, removeNavigationApi } from "./support/url.js";
import { expect, test } from "./support/index.js";

for (const mode of ["data", "slow", "declarative"]) {
  for (const hasNavigationApi of [true, false]) {
    test.describe(`a ${mode} router, ${hasNavigationApi ? "with" : "without"} the Navigation API`, () => {
      test.beforeEach(({ page }) => (hasNavigationApi ? undefined : removeNavigationApi(page)));

      test("its links update the values, and it sees the writes", async ({ page }) => {
        const [search, router] = [page.getByLabel("Search"), page.getByTestId("router")];
        await page.goto(`/url-router/${mode}/shop`);
        await page.getByRole("link", { name: "Offers" }).click();
        await expect(search).toHaveValue("linked");
        await expectValues(page, { q: "linked", page: 4 });

        await search.press("Home");
        // Some of these fall inside a slow load, and some after it.
        for (const delay of [0, 280]) await page.keyboard.type("a b", { delay });
        await expect(router).toHaveText("/shop?q=a+ba+blinked");
        await expect(search).toHaveJSProperty("selectionStart", 6);
        await expect(page.getByTestId("state")).toHaveText("kept");

        await page.getByRole("button", { name: "Next" }).click();
        await expect(router).toHaveText("/shop?q=a+ba+blinked&page=2");
        await page.goBack();
        await expectValues(page, { q: "a ba blinked", page: 1 });
        await page.goBack();
        await expect(search).toHaveValue("");
        await page.goForward();
        await search.fill("last");
        await search.fill("");
        await expect(router).toHaveText("/shop");
      });

      test("a queued write neither stops a link nor lands on its page", async ({ page }) => {
        await page.goto(`/url-router/${mode}/shop?debounce=200`);
        await page.getByLabel("Search").fill("hat");
        await page.getByRole("link", { name: "About" }).dispatchEvent("click");
        await expect(page.getByRole("heading")).toHaveText("About us");
        await page.waitForTimeout(500);
        await expect(page).toHaveURL(`/url-router/${mode}/about`);
      });
    });
  }
}

test("with no provider, links update the values and Back finds what was typed", async ({
  page,
}) => {
  await page.goto("/url-router/bare/shop?debounce=60000");
  await page.getByLabel("Search").fill("hat");
  await page.getByRole("link", { name: "Offers" }).click();
  await expect(page.getByLabel("Search")).toHaveValue("linked");
  await expectValues(page, { page: 4 });
  await page.getByLabel("Search").fill("cap");
  await page.getByRole("link", { name: "About" }).click();
  await expect(page.getByRole("heading")).toHaveText("About us");
  await expectQuery(page, "");

  await page.goBack();
  await expect(page.getByLabel("Search")).toHaveValue("cap");
  await expect(page.getByTestId("state")).toHaveText("kept");
  await page.goBack();
  await expect(page.getByLabel("Search")).toHaveValue("hat");
});
