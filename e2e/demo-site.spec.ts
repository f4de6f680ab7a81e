import { expectAccessible, PAGES } from "./support/demo.js";
import { expect, test } from "./support/index.js";

test.describe.configure({ timeout: 120_000 });

for (const [name, heading] of Object.entries(PAGES)) {
  test(`${name}: fits a 360 px phone, with no axe violation`, async ({ page }) => {
    await page.setViewportSize({ width: 360, height: 740 });
    await page.goto(`/${name}.html`);
    await expect(page.getByRole("heading", { level: 1 })).toHaveText(heading);
    await expectAccessible(page);
    await page.keyboard.press("Tab");
    await page.keyboard.press("Enter");
    await expect(page.getByRole("main")).toBeFocused();
  });
}

test("the demo under test runs React's development build, which warns", async ({ page }) => {
  const notice = page.waitForEvent("console");
  await page.goto("/signup.html");
  expect((await notice).text()).toContain("React DevTools");
});
