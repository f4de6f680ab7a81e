import { expect, gotoUnhydrated, ready, test } from "./support/index.js";

const press = (page, name) => page.getByRole("button", { name, exact: true }).click();

async function send(page) {
  await page.getByLabel("Packs").fill("10");
  await press(page, "Send");
  await expect(page.locator("output")).not.toBeEmpty();
  return JSON.parse(await page.locator("output").textContent());
}

test.beforeEach(({ allowConsole }) => allowConsole(/'weight' reads a locale's numbers/));

test("before hydration, the browser takes what the parser takes", async ({ page }) => {
  const hydrate = await gotoUnhydrated(page, "/ssr/form-html");
  const typed = { Packs: "10", Price: "1.25", At: "10:00", Weight: "1.234" };
  for (const [label, text] of Object.entries(typed))
    await page.getByLabel(label, { exact: true }).fill(text);
  expect(await page.locator("form").evaluate((form) => form.checkValidity())).toBe(true);
  await hydrate();
  expect(await send(page)).toMatchObject({ packs: 10, price: "1.25", at: "10:00", weight: 1.234 });
  const posted = await page.locator("form").evaluate((form) => new FormData(form).get("weight"));
  expect(posted).toBe("1,234");
});

test.describe("once hydrated", () => {
  test.beforeEach(async ({ page }) => {
    await page.goto("/form-html");
    await ready(page);
  });

  for (const [change, name] of [
    ["replaces", "small.png"],
    ["removes", undefined],
  ]) {
    test(`a formdata listener that ${change} a file has the last word`, async ({ page }) => {
      await page.locator("form").evaluate((form, smaller) => {
        form.addEventListener("formdata", ({ formData }) => {
          if (smaller) formData.set("photo", new File(["x"], smaller));
          else formData.delete("photo");
        });
      }, name);
      await page
        .getByLabel("Photo")
        .setInputFiles({ name: "big.png", mimeType: "image/png", buffer: Buffer.from("xx") });
      expect((await send(page)).photo).toBe(name);
    });
  }

  test("the breaks of a hard wrap do not count towards maxLength", async ({ page }) => {
    const note = "one two three four five six ok";
    await page.getByLabel("Note").fill(note);
    expect((await send(page)).note).toBe(note);
    expect(await page.locator("form").evaluate((form) => new FormData(form).get("note"))).toContain(
      "\n",
    );
  });

  test("a reset button gives the selects in rows that have moved their defaults", async ({
    page,
  }) => {
    await press(page, "Swap");
    await press(page, "Reset");
    expect((await send(page)).boxes).toEqual(["m", "l"]);
  });

  test("a reset leaves the native inputs of a <Control> showing what is sent", async ({ page }) => {
    for (const button of ["Load", "Reset", "Reset"]) {
      await press(page, button);
      await expect(page.getByLabel("Size")).toHaveValue("l");
      await expect(page.getByLabel("Gift")).toBeChecked();
    }
    expect(await send(page)).toMatchObject({ size: "l", gift: true });
  });
});

test("a custom element that is defined late is filled, read, kept and reset", async ({ page }) => {
  await page.goto("/form-custom");
  const counter = page.locator("x-counter");
  async function expectCount(count, isDirty) {
    await expect(counter).toHaveText(String(count));
    await expect(page.locator("output")).toHaveText(`${count} ${isDirty}`);
  }
  await press(page, "Define");
  await expectCount(3, false);
  await counter.click();
  await expectCount(4, true);
  await press(page, "Toggle");
  await expect(page.locator("output")).toHaveText("4 true");
  await press(page, "Toggle");
  await expectCount(4, true);
  await press(page, "Reset");
  await expectCount(3, false);
});
