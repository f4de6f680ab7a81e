import { expect, ready, test } from "./support/index.js";

for (const path of ["/lists", "/ssr/lists"]) {
  test(`a draft survives a reload of ${path}, and goes with a good submit`, async ({ page }) => {
    await page.goto(path);
    await ready(page);
    await page.getByLabel("Secret").fill("swordfish");
    await page.getByRole("button", { name: "Remove" }).first().click();
    for (const quantity of ["7", "8"]) {
      await page.getByRole("button", { name: "Add" }).click();
      await page.getByLabel("Quantity").last().fill(quantity);
    }
    await page.getByLabel("Air").last().check();
    await page.getByLabel("Note").fill("Typed");
    await page.reload();
    await expect(page.getByRole("status")).toHaveText("Typed: 2 sea, 7, 8 air");
    await expect(page.getByLabel("Secret")).toHaveValue("");
    expect(await page.evaluate(() => localStorage.order)).not.toContain("swordfish");

    await page.getByRole("button", { name: "Send" }).click();
    await page.reload();
    await expect(page.getByRole("status")).toHaveText("First: 1 air, 2 sea");
  });
}

test("a form works where localStorage is blocked", async ({ page }) => {
  await page.addInitScript(() => {
    Object.defineProperty(window, "localStorage", {
      get() {
        throw new DOMException("Denied", "SecurityError");
      },
    });
  });
  await page.goto("/lists");
  await page.getByLabel("Note").fill("Typed");
  await page.getByRole("button", { name: "Send" }).click();
  await expect(page.getByRole("status")).toHaveText("Typed: 1 air, 2 sea");
});
