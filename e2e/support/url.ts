import type { Page } from "@playwright/test";
import { expect } from "./index.js";

/** Makes the browser like an older Safari. */
export async function removeNavigationApi(page: Page): Promise<void> {
  await page.addInitScript(() => Object.defineProperty(window, "navigation", { value: undefined }));
}

/** Waits for the URL to end in this query and hash. */
export async function expectQuery(page: Page, query: string): Promise<void> {
  await expect.poll(() => page.evaluate(() => location.search + location.hash)).toBe(query);
}

/** Waits for the shop's `useQueryParams` to have these values. */
export async function expectValues(page: Page, values: Record<string, unknown>): Promise<void> {
  const read = async () => JSON.parse(await page.getByTestId("values").innerText());
  await expect.poll(read).toMatchObject(values);
}
