import { axeFor } from "./support/axe.js";
import { expect, ready, test } from "./support/index.js";

async function expectNoViolations(page) {
  const axe = await axeFor(page);
  const { violations } = await axe.analyze();
  expect(violations.map(({ id, nodes }) => [id, nodes.map(({ html }) => html)])).toEqual([]);
}

test("axe finds nothing in the fields of every type, with errors or without", async ({ page }) => {
  test.slow();
  await page.goto("/ssr/auto-fields");
  await ready(page);
  await expectNoViolations(page);

  await page.getByLabel("By", { exact: true }).selectOption("post");
  await page.getByRole("button", { name: "Add: Boss" }).click();
  await page.getByRole("button", { name: "Send" }).click();
  const name = page.getByLabel("Full name");
  await expect(name).toBeFocused();
  await expect(name).toHaveAccessibleDescription("As on your card Fill in this field");
  await expectNoViolations(page);
});
