import { button, expectError, field, region } from "./support/demo.js";
import { expect, test } from "./support/index.js";

const requests = (page) => region(page, "Requests").getByRole("listitem");
const patches = (page) => requests(page).filter({ hasText: "PATCH" });
const ingredient = (page, number) => page.getByRole("group", { name: `Ingredient ${number}` });

test.beforeEach(async ({ page }) => {
  await page.goto("/edit.html");
  await expect(field(page, "Title")).toHaveValue("Oat biscuits");
});

test("a refetch spares an edit, and a save sends only the changes, by name", async ({ page }) => {
  await expect(button(page, "Save")).toBeDisabled();
  await field(page, "Title").fill("Flapjacks");
  await button(page, "Let someone else edit").click();
  await field(page, "Note").clear();
  await expect(field(page, "Oven, °C")).toHaveValue("190");
  await expect(field(page, "Title")).toHaveValue("Flapjacks");

  await field(page, "With a fan").check();
  await button(page, "Save").click();
  await expect(patches(page)).toHaveText([
    'PATCH {"title":"Flapjacks","cook_note":null,"oven":{"fan":true}} → 200',
  ]);
  await expect(button(page, "Save")).toBeDisabled();
  await button(page, "Let someone else edit").click();
  await expect(field(page, "Title")).toHaveValue("Oat cookies");
});

test("a 422 with nested errors lands on its fields, and leaving asks first", async ({ page }) => {
  await field(page, "With a fan").check();
  await field(page, "Oven, °C").fill("250");
  await button(page, "Add an ingredient").click();
  await page.keyboard.type("Lard");
  await page.keyboard.press("Tab");
  await page.keyboard.type("50\n");
  await expectError(field(page, "Oven, °C"), "Too hot with a fan");
  await expectError(field(ingredient(page, 3), "Food"), "We do not stock this");
  await expect(field(page, "Oven, °C")).toBeFocused();

  const asked = [];
  page.on("dialog", (dialog) => (asked.push(dialog.type()), dialog.dismiss()));
  await page.getByRole("link", { name: "Order" }).click({ noWaitAfter: true });
  await expect.poll(() => asked).toEqual(["beforeunload"]);

  await field(page, "Oven, °C").fill("200");
  await field(ingredient(page, 3), "Food").fill("Honey");
  await button(page, "Save").click();
  await expect(patches(page).last()).toContainText(
    '{"id":2,"food_name":"Butter","grams":120},{"id":null,"food_name":"Honey","grams":50}]} → 200',
  );
  await expect(button(page, "Save")).toBeDisabled();
  await page.getByRole("link", { name: "Order" }).click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Order");
  expect(asked).toHaveLength(1);
});

test("autosave loses no keystroke, and sends no empty PATCH", async ({ page }) => {
  await field(page, "Autosave").check();
  const title = field(page, "Title");
  await title.press("End");
  // Each pause starts a save, which is still under way when the typing goes on.
  for (const keys of [" with", " honey ", "and salt"]) {
    await title.pressSequentially(keys);
    await expect(button(page, "Saving…")).toBeVisible();
  }
  await expect(patches(page).last()).toHaveText(
    'PATCH {"title":"Oat biscuits with honey and salt"} → 200',
  );
  await expect(button(page, "Save")).toBeDisabled();
  await expect(title).toHaveValue("Oat biscuits with honey and salt");

  const count = await patches(page).count();
  await field(ingredient(page, 1), "Grams").fill("0200");
  await button(page, "Let someone else edit").click();
  await expect(title).toHaveValue("Oat cookies");
  await expect(patches(page)).toHaveCount(count);
});
