import { expect, test } from "./support/index.js";

test("a file, a radio, the focus and an error follow their row, until a reset", async ({
  page,
}) => {
  await page.goto("/lists");
  const quantities = page.getByLabel("Quantity");
  await page
    .getByLabel("Scan")
    .first()
    .setInputFiles({ name: "a.txt", mimeType: "text/plain", buffer: Buffer.from("x") });
  await quantities.first().fill("0");
  await page.keyboard.press("PageDown");
  await expect(quantities.last()).toBeFocused();
  await expect(quantities.last()).toHaveAccessibleDescription("Enter 1 or more");
  await expect(quantities.first()).not.toHaveAttribute("aria-invalid");
  await quantities.last().fill("5");
  await expect(page.getByRole("status")).toHaveText("First: 2 sea, 5 air a.txt");

  await page.getByRole("button", { name: "Remove" }).first().click();
  await expect(quantities).toBeFocused();
  await page.getByLabel("Note").fill("Changed");
  await expect(page.getByRole("status")).toHaveText("Changed: 5 air a.txt");

  await page.getByRole("button", { name: "Reset" }).click();
  await expect(page.getByRole("status")).toHaveText("First: 1 air, 2 sea");
  await expect(page.getByLabel("Note")).toHaveValue("First");
});
