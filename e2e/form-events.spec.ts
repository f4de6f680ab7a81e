import type { Page } from "@playwright/test";
import { expect, ready, test } from "./support/index.js";

async function open(page: Page, path = "/form-events") {
  await page.goto(path);
  await ready(page);
}

const field = (page: Page, label: string) => page.getByLabel(label, { exact: true });
const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });
const values = (page: Page) =>
  expect.poll(async () => JSON.parse(await page.locator("#values").innerText()));
const png = { name: "me.png", mimeType: "image/png", buffer: Buffer.from("12345") };

/** Presses and lets go at one spot, as a person does, with time for the page to move between. */
async function slowClick(page: Page, name: string) {
  await button(page, name).hover();
  await page.mouse.down();
  await page.evaluate(() => new Promise((done) => setTimeout(done, 60)));
  await page.mouse.up();
}

test.describe("focus", () => {
  test("a refused submit focuses the first wrong control in document order", async ({ page }) => {
    await open(page);
    await field(page, "Age").fill("5");
    await field(page, "Name").clear();
    await button(page, "Send").click();
    await expect(field(page, "Age")).toBeFocused();
    await expect(field(page, "Age")).toHaveAccessibleDescription("Enter 13 or more");
  });

  test("a wrong control in closed details is opened to", async ({ page }) => {
    await open(page);
    await field(page, "Note").evaluate((area: HTMLTextAreaElement) => (area.value = "Too long"));
    await button(page, "Send").click();
    await expect(field(page, "Note")).toBeFocused();
  });
});

test.describe("the click on the submit button", () => {
  for (const query of ["show=blur", "show=blur&rerender"]) {
    test(`survives an error that appears on blur (${query})`, async ({ page }) => {
      await open(page, `/form-events?${query}`);
      await field(page, "Age").fill("5");
      await slowClick(page, "Send");
      await expect(page.locator("#counts")).toHaveText("0 of 1");
      await expect(page.getByRole("alert")).toBeVisible();
    });
  }

  for (const query of ["clamp", "clamp&rerender"]) {
    test(`survives an error that clears on blur (${query})`, async ({ page }) => {
      await open(page, `/form-events?${query}`);
      await field(page, "Age").fill("5");
      await expect(page.getByRole("alert")).toBeVisible();
      await slowClick(page, "Send");
      await expect(page.locator("#counts")).toHaveText("1 of 1");
    });
  }

  test("holds an error back only until the pointer is up", async ({ page }) => {
    await open(page, "/form-events?show=blur");
    await field(page, "Age").fill("5");
    await field(page, "Name").click();
    await expect(page.getByRole("alert")).toHaveText("Enter 13 or more");
  });

  test("submits once when it is a double click", async ({ page }) => {
    await open(page);
    await button(page, "Send").dblclick();
    await expect(page.locator("#counts")).toHaveText("1 of 1");
    await button(page, "Send").click();
    await expect(page.locator("#counts")).toHaveText("2 of 2");
  });
});

test.describe("text that the browser holds back", () => {
  test("junk in a number input is an error until it is deleted", async ({ page }) => {
    await open(page);
    await field(page, "Age").pressSequentially("e");
    await expect(page.getByRole("alert")).toHaveText("Enter a whole number");
    await field(page, "Age").press("Enter");
    await expect(page.locator("#counts")).toHaveText("0 of 1");
    await field(page, "Age").press("Backspace");
    await expect(page.getByRole("alert")).toHaveCount(0);
  });

  test("half a date is an error once the field is left", async ({ page }) => {
    await open(page);
    await field(page, "Born").pressSequentially("03");
    await field(page, "Name").focus();
    await expect(field(page, "Born")).toHaveAttribute("aria-invalid", "true");
    await button(page, "Send").click();
    await expect(page.locator("#counts")).toHaveText("0 of 1");
  });
});

test("nothing is judged or rewritten during IME composition", async ({ page, context }) => {
  await open(page);
  const session = await context.newCDPSession(page);
  const compose = (text: string) =>
    session.send("Input.imeSetComposition", { text, selectionStart: 1, selectionEnd: 1 });
  await field(page, "Name").press("End");
  await compose("k");
  await expect(field(page, "Name")).toHaveValue("Samplek");
  await values(page).toMatchObject({ name: "Sample" });
  await expect(page.getByRole("alert")).toHaveCount(0);
  await compose("か");
  await session.send("Input.insertText", { text: "蚊" });
  await values(page).toMatchObject({ name: "Sample蚊" });

  await compose("k");
  await session.send("Input.insertText", { text: "k" });
  await expect(page.getByRole("alert")).toHaveCount(1);
});

test("a file is judged when chosen, and kept through a submit", async ({ page }) => {
  await open(page);
  await field(page, "Photo").setInputFiles({ ...png, name: "me.txt", mimeType: "text/plain" });
  await expect(page.getByRole("alert")).toContainText(".png");
  await field(page, "Photo").setInputFiles(png);
  await button(page, "Send").click();
  await expect(page.locator("#counts")).toHaveText("1 of 1");
  await values(page).toMatchObject({ photo: "me.png 5" });
  await field(page, "Photo").setInputFiles([]);
  await values(page).toMatchObject({ photo: null });
});

test("a native reset clears values, errors and flags", async ({ page }) => {
  await open(page, "/form-events?show=blur");
  await field(page, "Photo").setInputFiles(png);
  await field(page, "Pro").check();
  await field(page, "Age").pressSequentially("e");
  await button(page, "Send").click();
  await field(page, "Name").clear();
  await slowClick(page, "Reset");
  await values(page).toMatchObject({ name: "Sample", age: null, photo: null, plan: "free" });
  await expect(page.locator("#flags")).toHaveText("[{},{}]");
  await expect(page.locator("[role=alert],[aria-invalid]")).toHaveCount(0);
  await expect(page.locator("#counts")).toHaveText("0 of 0");
});

test("controlled inputs, selects and boxes take real events", async ({ page }) => {
  await open(page);
  await field(page, "Code").pressSequentially("a1c");
  await field(page, "Code").press("ArrowLeft");
  await field(page, "Code").pressSequentially("BB");
  await field(page, "Size").press("ArrowDown");
  await field(page, "Gift").click();
  const state = { code: "ABBC", size: "M", gift: true };
  await expect(page.locator("#state")).toHaveText(JSON.stringify(state));
  await values(page).toMatchObject(state);
  await field(page, "Gift").press("Space");
  await values(page).toMatchObject({ gift: false });
});

test("setValue reaches every kind of control, and React's onChange", async ({ page }) => {
  await open(page);
  await button(page, "Fill").click();
  const state = { code: "X", size: "L", gift: true };
  await expect(page.locator("#state")).toHaveText(JSON.stringify(state));
  await values(page).toEqual({
    ...state,
    name: "Sample",
    age: 30,
    born: "2001-02-03",
    photo: "set.png 3",
    tags: ["a", "b"],
    plan: "pro",
    note: "hi",
  });
});

test("fields named after a form's own members work", async ({ page }) => {
  await open(page, "/form-names");
  await button(page, "Send").click();
  await expect(page.getByRole("alert")).toHaveCount(10);
  for (const [index, input] of (await page.getByRole("textbox").all()).entries()) {
    await input.fill(String(index));
  }
  await expect(page.getByRole("alert")).toHaveCount(0);
  await button(page, "Send").click();
  await expect(page.getByRole("status")).toHaveText("0123456789");
  await button(page, "Clear").click();
  await expect(field(page, "reset")).toHaveValue("");
});

test('method="dialog" closes its dialog only after a good submit', async ({ page }) => {
  await open(page, "/form-dialog");
  await button(page, "Save").click();
  await expect(field(page, "Title")).toBeFocused();
  await field(page, "Title").fill("Notes");
  await button(page, "Save").click();
  await expect(page.locator("dialog")).toBeHidden();
  await expect(page.locator("dialog")).toHaveJSProperty("returnValue", "saved");
});

test("a decimal comma typed in a float's own control reaches the parser", async ({ page }) => {
  await page.goto("/form-number");
  await field(page, "Price").pressSequentially("4,50");
  await expect(page.getByRole("status")).toHaveText("4.5");
});
