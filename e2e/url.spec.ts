import { expectQuery, expectValues, removeNavigationApi } from "./support/url.js";
import { expect, gotoUnhydrated, ready, test } from "./support/index.js";

test.use({ timezoneId: "America/New_York" });

const TEXT = "a+b 100% & c,d 🧶";

for (const hasNavigationApi of [true, false]) {
  test.describe(`${hasNavigationApi ? "with" : "without"} the Navigation API`, () => {
    test.beforeEach(({ page }) => (hasNavigationApi ? undefined : removeNavigationApi(page)));

    test("filters survive a reload and a pasted link, and follow Back", async ({
      page,
      context,
    }) => {
      const texts = {
        Search: TEXT,
        Min: "1.5",
        Max: "20",
        Weight: "2,5",
        Since: "2027-03-09",
        Until: "2027-07-01T12:30",
      };
      await page.goto("/url");
      for (const [label, text] of Object.entries(texts)) await page.getByLabel(label).fill(text);
      await page.getByLabel("wool").uncheck();
      await page.getByLabel("In stock").uncheck();
      await page.getByLabel("Sort").selectOption("price");
      await page.getByRole("button", { name: "Next" }).click();

      async function expectFilled(tab) {
        await expectValues(tab, { q: TEXT, min: 1.5, weight: 2.5, tags: [], page: 2 });
        await expectValues(tab, { until: "2027-07-01T16:30:00.000Z" });
        for (const [label, text] of Object.entries({ ...texts, Sort: "price" }))
          await expect(tab.getByLabel(label)).toHaveValue(text);
        await expect(tab.getByRole("checkbox", { checked: true })).toHaveCount(0);
      }
      await page.reload();
      await expectFilled(page);
      const pasted = await context.newPage();
      await pasted.goto(page.url());
      await expectFilled(pasted);

      await page.getByLabel("a,b").check();
      await page.getByLabel("Search").fill("");
      await expectValues(page, { q: null, tags: ["a,b"], page: 1 });
      await page.goBack();
      await expect(page.getByLabel("Search")).toHaveValue(TEXT);
      await expect(page.getByLabel("a,b")).not.toBeChecked();
      await page.goForward();
      await expect(page.getByLabel("Search")).toHaveValue("");
      await expect(page.getByLabel("a,b")).toBeChecked();
    });

    test("Back cancels a queued write, and a hash link does not", async ({ page }) => {
      await page.clock.install();
      await page.goto("/url?debounce=60000");
      await page.getByRole("button", { name: "Next" }).click();
      await page.getByLabel("Search").fill("dropped");
      await page.goBack();
      await expect(page.getByLabel("Search")).toHaveValue("");
      await page.clock.fastForward(60_000);
      await expectQuery(page, "?debounce=60000");

      await page.getByLabel("Search").fill("kept");
      await page.getByRole("link", { name: "Jump" }).click();
      await page.getByRole("link", { name: "Jump" }).click();
      await page.clock.fastForward(60_000);
      await expectQuery(page, "?debounce=60000&q=kept#results");
      await expect(page.getByLabel("Search")).toHaveValue("kept");
    });
  });
}

test("150 quick characters end in the URL, under Safari's cap", async ({ page }) => {
  await page.addInitScript(() => {
    const times: number[] = [];
    for (const method of ["pushState", "replaceState"] as const) {
      const original = history[method].bind(history);
      history[method] = (...call) => {
        times.push(Date.now());
        if (times.filter((time) => Date.now() - time < 30_000).length <= 100)
          return original(...call);
        console.error("The cap was passed");
        throw new DOMException("Too many history calls", "SecurityError");
      };
    }
  });
  await page.goto("/url");
  const text = "abcdefghij".repeat(15);
  await page.getByLabel("Search").pressSequentially(text);
  await expectQuery(page, `?q=${text}`);
  await expect(page.getByLabel("Search")).toHaveValue(text);
});

test("a reload straight after typing keeps the text", async ({ page }) => {
  await page.goto("/url");
  await page.getByLabel("Search").pressSequentially("wool hat");
  await page.reload();
  await expect(page.getByLabel("Search")).toHaveValue("wool hat");
});

test("the caret stays put, in a form's input and in a controlled one", async ({ page }) => {
  await page.goto("/url?q=ad&note=ad");
  for (const label of ["Search", "Note"]) {
    await page.getByLabel(label).press("End");
    await page.keyboard.press("ArrowLeft");
    await page.keyboard.type("b c", { delay: 20 });
    await expect(page.getByLabel(label)).toHaveValue("ab cd");
    await expect(page.getByLabel(label)).toHaveJSProperty("selectionStart", 4);
  }
  await expectQuery(page, "?q=ab+cd&note=ab+cd");
});

test("another script's pushState is seen, and spares unfinished text", async ({ page }) => {
  await page.goto("/url");
  await page.getByLabel("Weight").pressSequentially("2,5x");
  await page.evaluate(() => history.pushState(null, "", "?q=pushed&weight=9"));
  await expect(page.getByLabel("Search")).toHaveValue("pushed");
  await expect(page.getByLabel("Weight")).toHaveValue("2,5x");
  expect(await page.evaluate(() => `${history.pushState}`)).toContain("[native code]");
});

test("half a date is not wiped while it is typed", async ({ page }) => {
  await page.goto("/url?since=2027-03-09");
  await page.getByLabel("Since").press("Backspace");
  await page.keyboard.type("11");
  await expectQuery(page, "?since=2027-11-09");
});

test("bad params show with their errors, on the server too", async ({ page }) => {
  const hydrate = await gotoUnhydrated(page, "/ssr/url?provider&q=hat&min=-1&weight=heavy");
  async function expectShown() {
    await expect(page.getByLabel("Min")).toHaveValue("-1");
    await expect(page.getByLabel("Min")).toHaveAccessibleDescription("Enter 0 or more");
    await expect(page.getByLabel("Weight")).toHaveValue("heavy");
    await expectValues(page, { q: "hat", min: null, weight: null });
  }
  await expectShown();
  await hydrate();
  await expectShown();
});

for (const query of ["?provider&q=old&max=5", "?q=old&max=5"]) {
  test(`text typed before hydration reaches the URL, from ${query}`, async ({ page }) => {
    const hydrate = await gotoUnhydrated(page, `/ssr/url${query}`);
    await page.getByLabel("Search").fill("early");
    await hydrate();
    await expectQuery(page, query.replace("old", "early"));
    await expect(page.getByLabel("Search")).toHaveValue("early");
    await expect(page.getByLabel("Max")).toHaveValue("5");
  });
}

test("a password never reaches the URL", async ({ page }) => {
  await page.goto("/ssr/url-password");
  await ready(page);
  await page.getByLabel("Key").fill("sesame");
  await page.getByLabel("User").fill("sample");
  await page.getByRole("button").click();
  await expect(page.getByRole("status")).toHaveText("1");
  await expectQuery(page, "?user=sample");
});

test.describe("with JavaScript off", () => {
  test.use({ javaScriptEnabled: false });

  test("the browser writes the URL", async ({ page }) => {
    await page.goto("/ssr/url?provider");
    await page.getByLabel("Search").fill("hat");
    await page.getByRole("button", { name: "Apply" }).click();
    await expect(page).toHaveURL(/\?q=hat&/);
  });

  test("a form with a password posts", async ({ page }) => {
    await page.goto("/ssr/url-password");
    await page.getByLabel("Key").fill("sesame");
    await page.getByLabel("User").fill("sample");
    await page.getByRole("button").click();
    await expect(page.getByRole("status")).toHaveText("sample");
    await expect(page).toHaveURL("/ssr/url-password");
  });
});
