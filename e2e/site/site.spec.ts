import { button, expectAccessible, expectError, field, PAGES, region } from "../support/demo.js";
import { expect, test } from "../support/index.js";

const MORE_PAGES = { stock: "Virtual list", zod: "Zod schema", import: "CSV import" };
const values = (page) => region(page, "Typed values").locator("pre");
const heading = (page) => page.getByRole("heading", { level: 1 });

test("the built site works from a sub-path of a plain file server", async ({ page, baseURL }) => {
  const requests: string[] = [];
  page.on("request", (request) => requests.push(request.url()));
  await page.goto("./");
  await page.getByRole("tab", { name: "JSON rules" }).click();
  await expect(field(page, "Rules as JSON")).toContainText("full-name");
  for (const [name, title] of Object.entries({ ...PAGES, ...MORE_PAGES })) {
    await page.locator(`nav a[href$="${name}.html"]`).click();
    await expect(heading(page)).toHaveText(title);
  }
  await page.goto("search.html");
  await page.getByRole("link", { name: "a link with one bad param" }).click();
  await expect(region(page, "Typed values")).toContainText('query: "pen"');
  expect(requests.filter((url) => !url.startsWith(baseURL!))).toEqual([]);
});

test("the playground and the manual link to each other, and search finds the API", async ({
  page,
}) => {
  await page.goto("./");
  await page.getByRole("link", { name: "Manual" }).click();
  await expect(heading(page)).toContainText("dictform");
  await expect(page.locator(".shiki span[style]").first()).toBeVisible();
  await expect(async () => {
    await page.getByRole("button", { name: "Search" }).click({ timeout: 1000 });
    await page.getByRole("searchbox").fill("useParsedForm", { timeout: 1000 });
  }).toPass();
  await page
    .getByRole("link", { name: /Function: useParsedForm/ })
    .first()
    .click();
  await expect(page.getByRole("main")).toContainText("The form's handle");

  await page.getByRole("switch").first().click();
  await expect(page.locator("html")).toHaveClass(/dark/);
  await page.getByRole("link", { name: "Playground" }).first().click();
  await expect(heading(page)).toHaveText(PAGES.index);
});

test("the playground opens on code beside the form, and on a phone on the form", async ({
  page,
}) => {
  await page.goto("./");
  await expect(region(page, "Parser")).toContainText("addParam");
  const [code, form] = await Promise.all(
    ["Parser", "Input"].map((name) => region(page, name).boundingBox()),
  );
  expect(form!.y).toBe(code!.y);
  await page.setViewportSize({ width: 360, height: 640 });
  for (const label of ["Full name", "Email"])
    await expect(field(page, label)).toBeInViewport({ ratio: 1 });
});

for (const name of Object.keys(MORE_PAGES)) {
  test(`${name}: fits a 360 px phone, with no axe violation`, async ({ page }) => {
    await page.setViewportSize({ width: 360, height: 740 });
    await page.goto(`${name}.html`);
    await expect(heading(page)).toBeVisible();
    await expectAccessible(page);
  });
}

test("stock: a wrong row out of sight is gone back to, and every row is sent", async ({ page }) => {
  await page.goto("stock.html");
  const count = field(page.getByRole("group", { name: "Row 2", exact: true }), "In stock");
  await count.fill("-1");
  await page.locator(".window").evaluate((box) => box.scrollTo(0, 300_000));
  await expect(count).toHaveCount(0);
  await button(page, "Save all rows").click();
  await expect(count).toBeFocused();
  await count.fill("7");
  await page.keyboard.press("Enter");
  await expect(values(page)).toContainText("rowsSent: 10000");
  await expect(values(page)).toContainText('{ id: 2, name: "Article 2", count: 7 }');
});

test("zod: the schema's messages, refinement and transform apply", async ({ page }) => {
  await page.goto("zod.html");
  await field(page, "Email").fill("A@Example.test");
  await field(page, "Children").fill("5");
  await expectError(field(page, "Children"), "A room sleeps six at most");
  await field(page, "Children").clear();
  await field(page, "Budget for a night").fill("1 250,50");
  await button(page, "Book").click();
  await expect(values(page)).toHaveText(
    '{ email: "a@example.test", adults: 2, children: 0, budget: 1250.5, breakfast: false, }',
  );
});

test("import: each sample file does what its tip says", async ({ page }, info) => {
  await page.goto("import.html");
  async function importSample(name) {
    const download = page.waitForEvent("download");
    await page.getByRole("link", { name }).click();
    await (await download).saveAs(info.outputPath(name));
    await field(page, "A CSV file").setInputFiles(info.outputPath(name));
    await button(page, "Import").click();
  }
  await importSample("wrong.csv");
  await expect(page.getByRole("alert")).toContainText(
    "Row 2, column D (Due): This could be misread",
  );
  await importSample("march.csv");
  await expect(values(page)).toContainText('qty: 1200, price: "0.45", due: "2027-03-09"');
});
