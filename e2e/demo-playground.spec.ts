import { toHash } from "../demo/playground/link.js";
import { PRESETS, stateOf } from "../demo/playground/presets.js";
import { toTypeScript } from "../demo/playground/to-typescript.js";
import { button, expectAccessible, expectError, field, region } from "./support/demo.js";
import { expect, test } from "./support/index.js";

test.describe.configure({ timeout: 90_000 });
test.use({
  permissions: ["clipboard-read", "clipboard-write"],
  viewport: { width: 1440, height: 900 },
});

const tab = (page, name) => page.getByRole("tab", { name, exact: true });
const param = (page, name) => page.getByRole("group", { name: `Param ${name}`, exact: true });
const values = (page) => region(page, "Typed values").locator("pre");
const row = (page, dest) =>
  page.getByRole("row").filter({ has: page.getByRole("rowheader", { name: dest, exact: true }) });
const clipboard = (page) => page.evaluate(() => navigator.clipboard.readText());
const linkTo = (patch) => `/${toHash({ ...stateOf(PRESETS[0]), ...patch })}`;

test("typing shows the raw entries, the values and what happened", async ({ page }) => {
  await page.goto("/");
  await expectError(field(page, "Age"), "Enter 13 or more");
  await expect(row(page, "age")).toContainText("refused");
  await field(page, "Age").fill("4e1");
  await expect(region(page, "Raw entries")).toContainText('age="4e1"');
  await expect(row(page, "age")).toContainText('"4e1" → 40');
  await expect(values(page)).toContainText("age: 40,");
  await expect(region(page, "Result")).toContainText("success: true");
  await button(page, "Submit").click();
  await expect(page.getByText("onSubmit got the typed values")).toBeVisible();
});

test("controls add, change and remove params, and what was typed stays", async ({ page }) => {
  await page.goto("/");
  await tab(page, "Params").click();
  await field(page, "Full name").fill("Someone Else");
  await button(page, "Add a param").press("Enter");
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.type("age");
  await expect(page.getByText("Another param has this name")).toHaveCount(2);
  await page.keyboard.type("ncies");
  const added = param(page, "agencies");
  await field(added, "Type").selectOption("int");
  await added.getByText("options").click();
  await field(added, "choices").pressSequentially("1, 2");
  await field(added, "default").pressSequentially("2");
  await expect(field(added, "default")).toBeFocused();
  await expect(values(page)).toContainText("agencies: 2,");
  await expectAccessible(page);

  await field(param(page, "plan"), "required").check();
  await button(page, "Remove age").click();
  await expect(field(page, "Age")).toHaveCount(0);
  await expect(values(page)).toContainText('name: "Someone Else"');
  await tab(page, "JSON rules").click();
  await expect(field(page, "Rules as JSON")).toContainText('"choices": [1, 2]');
});

test("the editor reports bad rules, and Tab leaves it", async ({ page }) => {
  await page.goto("/");
  await tab(page, "Params").press("ArrowRight");
  const editor = field(page, "Rules as JSON");
  await editor.fill('{ "age": "integer" }');
  await expect(region(page, "Parser")).toContainText('"integer" is no type');
  await expect(field(page, "Full name")).toHaveValue("Sample User");
  await expectAccessible(page);
  await editor.fill('{ "age": "int" }');
  await expect(values(page)).toHaveText("{ age: 12 }");
  await expect(editor).toBeFocused();
  await page.keyboard.press("Tab");
  await expect(tab(page, "Form")).toBeFocused();

  await tab(page, "Help").click();
  await expect(region(page, "Parser")).toContainText("age int");
  await tab(page, "Schema").click();
  await button(page, "Copy JSON Schema").click();
  expect(JSON.parse(await clipboard(page)).properties).toHaveProperty("age");
});

test("one parser reads a query and JSON, in any language", async ({ page }) => {
  await page.goto("/?full-name=Sample&email=sample@example.test&age=forty");
  await expect(values(page)).toContainText('name: "Sample"');
  await expect(region(page, "Result")).toContainText("1 error");
  await expect(row(page, "age")).toContainText("Enter a whole number");
  await page.getByRole("combobox", { name: "Messages" }).selectOption("Deutsch");
  await expect(row(page, "age")).toContainText("ganze Zahl");

  await tab(page, "JSON").click();
  await expect(values(page)).toContainText("age: 42,");
  await field(page, "JSON input").fill("[");
  await expect(row(page, "(all)")).toContainText("refused");
  await tab(page, "Form").click();
  await expectError(field(page, "Age"), /mindestens|oder mehr/);
});

test("rows of a generated form reach the result", async ({ page }) => {
  await page.goto("/");
  await button(page, "Nested order").click();
  await expect(row(page, "items[1].qty")).toContainText("Enter 1 or more");
  await button(page, "Remove: Items 2").click();
  await expect(region(page, "Result")).toContainText("success: true");
  await button(page, "Add: Items").click();
  await expect(row(page, "items[1].sku")).toContainText("refused");
  await field(page, "Shipping").selectOption("post");
  await field(page, "City").fill("Lisbon");
  await expect(row(page, "address.city")).toContainText('"Lisbon"');
});

// test/demo compiles and runs this same text.
for (const { title, rules } of PRESETS) {
  test(`${title}: opens, and its TypeScript is copied`, async ({ page }) => {
    await page.goto("/");
    await tab(page, "TypeScript").click();
    await button(page, title).click();
    await button(page, "Copy TypeScript").click();
    await expect(page.getByText("Copied")).toBeVisible();
    expect(await clipboard(page)).toBe(toTypeScript(JSON.parse(rules)));
    await expectAccessible(page);
  });
}

test("a link and a reload keep the whole state, less passwords", async ({ page, context }) => {
  await page.goto("/");
  await tab(page, "Params").click();
  await field(param(page, "email"), "Type").selectOption("password");
  await field(page, "Email").fill("hunter-two");
  await field(page, "Full name").fill("Zoë <b>日本</b>");
  await page.getByRole("combobox", { name: "Messages" }).selectOption("Français");
  await tab(page, "Help").click();
  await expect(page.getByRole("main")).not.toContainText("hunter-two");
  await button(page, "Copy link").click();
  const link = await clipboard(page);
  expect(Buffer.from(link.split("=")[1]!, "base64url").toString()).not.toContain("hunter");
  await expect(page).toHaveURL(link);

  await page.reload();
  const other = await context.newPage();
  await other.goto(link);
  for (const each of [page, other]) {
    await expect(field(each, "Full name")).toHaveValue("Zoë <b>日本</b>");
    await expect(row(each, "age").locator("[lang=fr]")).toContainText("13");
    await expect(region(each, "Parser")).toContainText("email password");
  }
});

test("a broken link gives a message and a working page", async ({ page }) => {
  await page.goto(linkTo({}).slice(0, 99));
  await expect(page.getByText("This link cannot be opened")).toBeVisible();
  await expect(values(page)).toContainText("Sample User");
  await expectAccessible(page);

  const deep = '{"a":'.repeat(3000) + '"int"' + "}".repeat(3000);
  for (const rules of [
    "",
    "null",
    "{",
    '{"a":"nope"}',
    '{"a":{"$type":null}}',
    '{"get":"str"}',
    deep,
  ]) {
    await page.goto("about:blank");
    await page.goto(linkTo({ rules }));
    await expect(page.getByText(/These rules make no parser|have not been run/)).toBeVisible();
    await button(page, "As people type").click();
    await expect(values(page)).toContainText("price: 1234.56");
  }
});

test("a link's markup stays text", async ({ page }) => {
  const markup = "<img src=x onerror=alert(1)>";
  const rules = JSON.stringify({ a: { $type: "str", label: markup, description: markup } });
  await page.goto(linkTo({ rules, form: String(new URLSearchParams({ a: markup })) }));
  await expect(field(page, markup)).toHaveValue(markup);
  await expect(page.locator("main img")).toHaveCount(0);
});

test("a link's pattern waits until the reader agrees to it", async ({ page }) => {
  const rules = '{ "a": { "$type": "str", "pattern": "(a+)+b" } }';
  await page.goto("/");
  await expect(values(page)).toBeVisible();
  // Only the hash changes, as when a link is pasted into an open tab.
  await page.goto(linkTo({ rules, source: "query", query: `a=${"a".repeat(60)}` }));
  await expect(page.getByRole("alert")).toContainText("pattern: (a+)+b");
  await expect(region(page, "Result")).toContainText("Waiting");
  await expectAccessible(page);
  await page.getByRole("textbox", { name: "A query string" }).fill("a=aab");
  await button(page, "Run these rules").click();
  await expect(values(page)).toHaveText('{ a: "aab" }');
});

test("a link cannot ask for a form without end", async ({ page }) => {
  const form = "items[999999999].sku=PEN-1";
  await page.goto(linkTo({ rules: PRESETS[2]!.rules, form }));
  await expect(button(page, "Add: Items")).toBeVisible();
  expect(await field(page, "SKU").count()).toBeLessThanOrEqual(1);
});
