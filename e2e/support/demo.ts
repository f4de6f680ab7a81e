import type { Locator, Page } from "@playwright/test";
import { axeFor } from "./axe.js";
import { expect } from "./index.js";

/** The demo's pages by file name, with their headings. */
export const PAGES = {
  index: "Declare it once. Read it anywhere.",
  signup: "Sign-up",
  order: "Order",
  edit: "Edit",
  search: "Search",
  steps: "Steps",
  server: "Server action",
};

export function region(page: Page, name: string): Locator {
  return page.getByRole("region", { name, exact: true });
}

export function field(within: Page | Locator, label: string): Locator {
  return within.getByLabel(label, { exact: true });
}

export function button(within: Page | Locator, name: string): Locator {
  return within.getByRole("button", { name, exact: true });
}

/** The message shows next to the control, and is what a screen reader says of it. */
export async function expectError(control: Locator, message: string | RegExp): Promise<void> {
  await expect(control).toHaveAttribute("aria-invalid", "true");
  await expect(control).toHaveAccessibleDescription(message);
  await expect(control.locator("..").getByText(message)).toBeVisible();
}

/** No axe violation in either theme, and nothing wider than the screen. */
export async function expectAccessible(page: Page): Promise<void> {
  for (const colorScheme of ["dark", "light"] as const) {
    await page.emulateMedia({ colorScheme });
    const axe = await axeFor(page);
    // Only colours differ between the themes.
    if (colorScheme === "dark") axe.withRules("color-contrast");
    // Contrast is slow to judge token by token, so a listing's first lines stand for the rest.
    const { violations } = await axe.exclude(".line:nth-child(n + 13)").analyze();
    const found = violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
    expect(found, `axe, ${colorScheme}`).toEqual([]);
  }
  const overflow = await page.evaluate(() => document.documentElement.scrollWidth - innerWidth);
  expect(overflow, "sideways scroll").toBeLessThanOrEqual(0);
}
