import { readFileSync } from "node:fs";
import { fromRoot } from "../.scripts/paths.js";
import { button, expectAccessible, expectError, field, region } from "./support/demo.js";
import { expect, test } from "./support/index.js";

test.describe.configure({ timeout: 90_000 });

test("sign-up: filled wrongly, fixed and submitted", async ({ page }) => {
  await page.goto("/signup.html");
  const upload = (name, mimeType) =>
    field(page, "Picture (optional)").setInputFiles({ name, mimeType, buffer: Buffer.from("abc") });
  await field(page, "Username").fill("admin");
  await field(page, "Email").fill("sample");
  await field(page, "Age (optional)").fill("12");
  await field(page, "Password").fill("long enough");
  await field(page, "Password again").fill("different");
  await upload("notes.txt", "text/plain");
  await button(page, "Create account").click();

  // Its dest is "name".
  await expect(field(page, "Full name")).toHaveAttribute("name", "full-name");
  await expect(field(page, "Full name")).toBeFocused();
  await expectError(field(page, "Full name"), /Fill in|Enter/);
  await expectError(field(page, "Username"), "That name is taken");
  await expectError(field(page, "Email"), /email address/);
  await expectError(field(page, "Age (optional)"), "Enter 13 or more");
  await expectError(field(page, "Password again"), "Enter the same password");
  await expectError(field(page, "Picture (optional)"), /image/);
  await expect(region(page, "Typed values")).toContainText("Nothing yet");
  await expectAccessible(page);

  await field(page, "Full name").fill(" Sample User ");
  await field(page, "Email").fill("sample@example.test");
  await field(page, "Age (optional)").fill("42");
  await field(page, "Password").fill("different");
  await upload("me.png", "image/png");
  await field(page, "Username").fill("sample");
  await page.keyboard.press("Enter");

  await expect(region(page, "Typed values").locator("pre")).toHaveText(`{
    name: "Sample User", username: "sample", email: "sample@example.test", age: 42,
    password: "•••••••••", confirm: "•••••••••", avatar: File("me.png" /* 3 bytes */), }`);
  await expect(page.locator("[aria-invalid=true]")).toHaveCount(0);
});

test("order: rows, a total and a conditional address", async ({ page }) => {
  await page.goto("/order.html");
  const row = (number) => page.getByRole("group", { name: `Item ${number}` });
  const total = page.getByRole("status", { name: "Total" });
  await expect(total).toHaveText("€26.75");

  await button(page, "Add an item").click();
  await field(row(3), "Product").fill("Ink");
  await field(row(3), "Price").pressSequentially("4,50");
  await expect(total).toHaveText("€31.25");

  await field(row(3), "Quantity").fill("0");
  await button(row(3), "Move up").click();
  await expect(field(row(2), "Product")).toHaveValue("Ink");
  await expectError(field(row(2), "Quantity"), "Enter 1 or more");
  await button(row(1), "Remove").click();
  await field(row(1), "Quantity").fill("2");
  await expect(total).toHaveText("€23.00");

  await expect(field(page, "City")).toBeHidden();
  await field(page, "Deliver it to me").check();
  await field(page, "Street").fill("1 Sample Street");
  await button(page, "Place order").click();
  await expect(field(page, "City")).toBeFocused();
  await expectAccessible(page);

  await field(page, "Deliver it to me").uncheck();
  await button(page, "Place order").click();
  const values = region(page, "Typed values").locator("pre");
  await expect(values).toHaveText(`{ items: [
    { product: "Ink", qty: 2, price: "4.50" }, { product: "Date stamp", qty: 1, price: "14.00" }, ],
    deliver: false, address: null, }`);

  await field(page, "Deliver it to me").check();
  await field(page, "City").fill("Lisbon");
  await button(page, "Place order").click();
  await expect(values).toContainText('address: { street: "1 Sample Street", city: "Lisbon" }');
});

test("order: the total ignores a blank or wrong row, and a repeated product is refused", async ({
  page,
}) => {
  await page.goto("/order.html");
  const row = (number) => page.getByRole("group", { name: `Item ${number}` });
  const total = page.getByRole("status", { name: "Total" });
  await button(row(1), "Duplicate").click();
  await expect(field(row(2), "Price")).toHaveValue("4.25");
  await expectError(field(row(2), "Product"), "This is in the order already");
  await expect(field(row(1), "Product")).not.toHaveAttribute("aria-invalid");
  await expect(total).toHaveText("€39.50");

  await field(row(2), "Price").fill("x");
  await button(page, "Add an item").click();
  await expect(field(row(4), "Product")).toBeFocused();
  await expect(total).toHaveText("€26.75");
});

test("order: rows can be moved and removed by keyboard without losing the focus", async ({
  page,
}) => {
  await page.goto("/order.html");
  const row = (number) => page.getByRole("group", { name: `Item ${number}` });
  await button(row(2), "Move up").press("Enter");
  await expect(field(row(1), "Product")).toHaveValue("Date stamp");
  await expect(row(1).locator(":focus")).toHaveCount(1);
  await button(row(1), "Remove").press("Enter");
  await expect(page.locator("form :focus")).toHaveCount(1);
  await button(row(1), "Remove").press("Enter");
  await button(page, "Place order").press("Enter");
  await expect(page.getByRole("alert")).toHaveText("Add an item");
});

test("search: a query with one bad param gives the values and that one error", async ({ page }) => {
  await page.goto("/search.html?q=pen&kind=pens&in-stock=yes&max=cheap");
  await expect(region(page, "Typed values").locator("pre")).toHaveText(`{
    values: { query: "pen", kinds: ["pens"], max: null, inStock: true, page: 1, },
    errors: { max: "Enter a number" }, }`);
  await expectError(field(page, "Highest price"), "Enter a number");
  await expect(field(page, "Highest price")).toHaveValue("cheap");
  await expect(page.getByRole("alert")).toHaveCount(1);
  await expect(field(page, "Products").getByRole("listitem")).toHaveCount(3);
  await expectAccessible(page);

  await field(page, "Highest price").fill("5");
  await expect(page).toHaveURL(/max=5/);
  await expect(field(page, "Products")).toHaveText("Ballpoint pen €2");
  await expect(page.getByRole("alert")).toHaveCount(0);
});

test("search: the address follows the form, and Back follows the address", async ({ page }) => {
  await page.goto("/search.html");
  await button(page, "Next").click();
  await expect(page).toHaveURL("/search.html?page=2");
  await button(page, "Next").click();
  await expect(page).toHaveURL("/search.html?page=3");
  await field(page, "desk").check();
  await expect(page).toHaveURL("/search.html?kind=desk");
  await expect(page.getByText("4 found, page 1")).toBeVisible();
  await page.goBack();
  await expect(page.getByText("12 found, page 2")).toBeVisible();
  await expect(field(page, "desk")).not.toBeChecked();
});

test("steps: by keyboard, with a draft that outlives a reload", async ({ page }) => {
  await page.goto("/steps.html");
  const { keyboard } = page;
  await field(page, "Name").fill("Sample User");
  await keyboard.press("Enter");
  await expect(field(page, "Email")).toBeFocused();
  await expect(page.locator("[aria-invalid=true]")).toHaveCount(1);
  await expectAccessible(page);
  await keyboard.type("sample@example.test\n");
  await expect(field(page, "Title")).toBeFocused();
  await keyboard.type("Forms");

  await page.reload();
  await expect(field(page, "Email")).toHaveValue("sample@example.test");
  await button(page, "Next").press("Enter");
  await expect(field(page, "Title")).toHaveValue("Forms");
  await button(page, "Back").press("Enter");
  await expect(field(page, "Name")).toBeFocused();
  await keyboard.press("Enter");
  await expect(field(page, "Title")).toBeFocused();
  await keyboard.press("Enter");
  await expect(field(page, "Day")).toBeFocused();
  await field(page, "Day").fill("2027-03-09");
  await button(page, "Send proposal").press("Enter");
  await expect(region(page, "Typed values").locator("pre")).toHaveText(`{ name: "Sample User",
    email: "sample@example.test", title: "Forms", minutes: 20, day: "2027-03-09", record: false, }`);

  await page.reload();
  await expect(field(page, "Name")).toHaveValue("");
});

test("server action: its error lands on the field, and nothing typed is lost", async ({ page }) => {
  await page.goto("/server.html");
  await field(page, "Email").fill("sample@example.test");
  await field(page, "Time").selectOption("19:00");
  await field(page, "Guests").fill("4");
  await button(page, "Book a table").click();
  await expectError(field(page, "Guests"), "Only 2 seats are left at 19:00");
  await expect(field(page, "Guests")).toBeFocused();
  await expect(field(page, "Time")).toHaveValue("19:00");
  await expect(region(page, "Reply")).toContainText("Only 2 seats");
  await expectAccessible(page);

  await field(page, "Guests").fill("2");
  await expect(page.getByRole("alert")).toHaveCount(0);
  await button(page, "Book a table").click();
  await expect(region(page, "Form")).toContainText("Booked for 2 at 19:00");
});

for (const name of ["signup", "order", "edit", "search", "steps", "server"]) {
  test(`${name}: shows and copies its real source files`, async ({ page, context }) => {
    await context.grantPermissions(["clipboard-read", "clipboard-write"]);
    await page.goto(`/${name}.html`);
    await expect(page.getByRole("tab").first()).toBeVisible();
    for (const tab of await page.getByRole("tab").all()) {
      const source = readFileSync(fromRoot(`demo/examples/${await tab.textContent()}`), "utf8");
      await tab.click();
      await expect(page.getByRole("tabpanel")).toHaveText(source);
      await button(page, "Copy file").click();
      await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe(source);
    }
  });
}
