import { expect, test } from "./support/index.js";

const press = (page, name) => page.getByRole("button", { name, exact: true }).click();
const expectOutput = (page, value) =>
  expect(page.locator("output")).toHaveText(JSON.stringify(value));
const textFile = (name) => ({ name, mimeType: "text/plain", buffer: Buffer.from("x") });

async function choose(page, name) {
  await page.getByLabel("Fruit").click();
  await page.getByRole("option", { name }).click();
}

test.describe("useControl", () => {
  test("drives a Radix Select, a toggle group and a list of files", async ({ page }) => {
    await page.goto("/widgets");
    const fruit = page.getByLabel("Fruit");
    await press(page, "Send");
    await expect(fruit).toBeFocused();
    await expect(fruit).toHaveAttribute("aria-invalid", "true");
    await expect(fruit).toHaveAccessibleDescription("Fill in this field");
    await choose(page, "fig");
    await expect(fruit).not.toHaveAttribute("aria-invalid");

    for (const day of ["Mon", "Tue", "Wed"]) await press(page, day);
    await expect(page.getByLabel("Days")).toHaveAccessibleDescription(/2/);
    await press(page, "Mon");
    for (const name of ["a.txt", "b.png", "c.txt"])
      await page.getByLabel("Scans").setInputFiles(textFile(name));
    await expect(page.getByLabel("Scans")).toHaveAccessibleDescription(
      "Choose a file of type .txt",
    );
    await press(page, "Drop b.png");
    await press(page, "Set");
    await expect(fruit).toHaveText("plum");
    await press(page, "Send");
    await expectOutput(page, { fruit: "plum", days: ["Tue", "Wed"], scans: ["a.txt", "c.txt"] });

    await press(page, "Reset");
    await expect(fruit).toHaveText("Choose");
    await expect(page.getByTestId("dirty")).toBeEmpty();
  });

  test("a reset goes back to the defaults, a file too", async ({ page }) => {
    await page.goto("/widgets?defaults");
    await choose(page, "plum");
    await press(page, "Mon");
    await press(page, "Reset");
    await expect(page.getByTestId("dirty")).toBeEmpty();
    await press(page, "Send");
    await expectOutput(page, { fruit: "fig", days: ["Tue"], scans: ["first.txt"] });
  });
});

test.describe("Radix inputs with only a name", () => {
  async function expectFilled(page) {
    await expectOutput(page, { terms: true, alerts: true, plan: "pro", fruit: "plum", volume: 1 });
    for (const label of ["Terms", "Alerts", "Pro"])
      await expect(page.getByLabel(label)).toBeChecked();
    await expect(page.getByLabel("Fruit")).toHaveText("plum");
  }

  async function expectBlank(page) {
    await expectOutput(page, { volume: 1 });
    for (const label of ["Terms", "Alerts", "Pro"])
      await expect(page.getByLabel(label)).not.toBeChecked();
    await expect(page.getByLabel("Fruit")).toHaveText("Choose");
  }

  test("each is focused and described when it is wrong, and read when mended", async ({ page }) => {
    await page.goto("/widgets-radix");
    const mends = {
      Terms: () => page.keyboard.press("Space"),
      Alerts: () => page.keyboard.press("Space"),
      Free: () => page.getByLabel("Pro").click(),
      Fruit: () => choose(page, "plum"),
    };
    for (const [label, mend] of Object.entries(mends)) {
      await press(page, "Send");
      await expect(page.getByLabel(label)).toBeFocused();
      await expect(page.getByLabel(label)).toHaveAccessibleDescription(/\w/);
      await mend();
      await expect(page.getByLabel(label)).not.toHaveAttribute("aria-invalid");
    }
    await expectFilled(page);
  });

  test("setValue fills them and a reset clears them", async ({ page }) => {
    await page.goto("/widgets-radix");
    await press(page, "Fill");
    await expectFilled(page);
    await press(page, "Reset");
    await expectBlank(page);
    await expect(page.getByTestId("dirty")).toBeEmpty();
    await expect(page.getByRole("alert")).toHaveCount(0);
  });

  test("setValue clears them, but for the radio, which sends what it shows", async ({ page }) => {
    await page.goto("/widgets-radix?defaults");
    await expectFilled(page);
    await press(page, "Clear");
    await expectOutput(page, { plan: "pro", volume: 1 });
    await expect(page.getByLabel("Pro")).toBeChecked();
    await expect(page.getByLabel("Terms")).not.toBeChecked();
    await expect(page.getByLabel("Fruit")).toHaveText("Choose");
  });

  for (const button of ["Reset", "Script reset"]) {
    test(`defaultValues fill them, and again after ${button}`, async ({ page }) => {
      await page.goto("/widgets-radix?defaults");
      await expectFilled(page);
      await expect(page.getByTestId("dirty")).toBeEmpty();
      await page.getByLabel("Alerts").click();
      await page.getByLabel("Free").click();
      await expect(page.getByTestId("dirty")).toHaveText("alerts,plan");
      await press(page, button);
      await expectFilled(page);
      await expect(page.getByTestId("dirty")).toBeEmpty();
    });
  }

  test("a slider is read, and setValue warns instead of sending what it does not show", async ({
    page,
    allowConsole,
  }) => {
    allowConsole(/cannot be set/);
    await page.goto("/widgets-radix");
    await page.getByLabel("Volume").press("ArrowRight");
    await expectOutput(page, { volume: 2 });
    const warned = page.waitForEvent("console", (message) => message.type() === "warning");
    await press(page, "Louder");
    expect((await warned).text()).toContain("useControl");
    await expectOutput(page, { volume: 2 });
  });

  test("a wrong slider is focused and described, and a reset is no edit of it", async ({
    page,
  }) => {
    await page.goto("/widgets-radix?defaults");
    const volume = page.getByLabel("Volume");
    await volume.press("ArrowLeft");
    await press(page, "Send");
    await expect(volume).toBeFocused();
    await expect(volume).toHaveAccessibleDescription("Enter 1 or more");
    await press(page, "Reset");
    await expectFilled(page);
    await expect(page.getByTestId("dirty")).toBeEmpty();
  });
});
