// The recipes that docs/widgets.md quotes, and `<Control>` in each kit's dialog or popover.
import { catalog } from "./catalog.js";
import { choose, enter, isFocusOnWrong, look, press } from "./person.js";
import { expect, test } from "./support.js";

const showPage = (page, ...args) => page.evaluate((all) => window.showPage(...all), args);

async function send(page) {
  await press(page, "Send");
  return page.evaluate(() => window.sent);
}

for (const kit of ["mui", "mantine", "antd"]) {
  test(`the recipe for ${kit}`, async ({ open }) => {
    const { page, logged } = await open(kit);
    await showPage(page, "recipe");
    const count = page.getByLabel("Count");
    expect(await send(page)).toBeUndefined();
    await expect(count).toBeFocused();
    await expect(count).toHaveAttribute("aria-invalid", "true");
    await expect(page.getByText("Fill in this field")).toBeVisible();
    await page.keyboard.type("12");
    const fruits = page.getByRole("combobox", { name: "Fruits" });
    await choose(page, fruits, ["plum"]);
    await page.keyboard.press("Escape");
    if (kit === "mui") await page.getByLabel("Gift").check();
    expect(await send(page)).toEqual({
      count: 12,
      fruits: ["plum"],
      ...(kit === "mui" && { gift: true }),
    });
    await page.screenshot({ path: test.info().outputPath("filled.png") });
    await press(page, "Reset");
    await expect(count).toHaveValue("");
    expect(logged).toEqual([]);
  });
}

test("the recipe for shadcn/ui", async ({ open }) => {
  const { page, logged } = await open("headless");
  await showPage(page, "recipe");
  const fruit = page.getByLabel("Fruit");
  expect(await send(page)).toBeUndefined();
  await expect(fruit).toBeFocused();
  await expect(fruit).toHaveAccessibleDescription("Fill in this field");
  await choose(page, fruit, ["plum"]);
  expect(await send(page)).toEqual({ fruit: "plum" });
  await showPage(page, "recipe", { defaultValues: { fruit: "fig" } });
  await choose(page, fruit, ["plum"]);
  await press(page, "Reset");
  await expect(fruit).toHaveText("fig");
  expect(await send(page)).toEqual({ fruit: "fig" });
  expect(logged).toEqual([]);
});

test("the recipe for React Aria, where half a date is an error", async ({ open }) => {
  const { page, logged } = await open("react-aria");
  await showPage(page, "recipe");
  const month = page.getByRole("spinbutton", { name: "month" });
  await month.click();
  await page.keyboard.type("1112");
  expect(await send(page)).toBeUndefined();
  await expect(month).toBeFocused();
  await expect(month).toHaveAttribute("aria-invalid", "true");
  await page.keyboard.type("11122028");
  expect(await send(page)).toEqual({ day: "2028-11-12" });

  await showPage(page, "recipe", { defaultValues: { day: "2027-03-09" } });
  await month.press("Backspace");
  expect(await send(page)).toBeUndefined();
  await press(page, "Reset");
  await expect(month).toHaveText("3");
  expect(await send(page)).toEqual({ day: "2027-03-09" });

  await showPage(page, "recipe");
  await month.press("3");
  await press(page, "Reset");
  await expect(month).toHaveText("mm");
  expect(await send(page)).toEqual({ day: null });
  expect(logged).toEqual([]);
});

for (const kit of Object.keys(catalog)) {
  test(`${kit}: a widget in a dialog is focused, and kept while that is closed`, async ({
    open,
  }) => {
    const { page, logged } = await open(kit);
    const close = async () => {
      await press(page, "Done");
      await expect(page.locator("#widget")).toHaveCount(0);
    };
    await showPage(page, "dialog");
    expect(await send(page)).toBeUndefined();
    await expect.poll(() => isFocusOnWrong(page)).toBe(true);
    await enter(page, "select");
    await close();
    expect(await send(page)).toEqual({ pick: "plum" });
    await press(page, "Open");
    await expect.poll(() => look(page, "select")).toBe("plum");
    await close();
    await press(page, "Reset");
    await press(page, "Open");
    await expect.poll(() => look(page, "select")).toBeNull();
    expect(logged).toEqual([]);
  });
}
