import { test as base, expect, type BrowserContext, type Page } from "@playwright/test";

export { expect };

/** Lets a test log errors or warnings, or throw in the page, where the text matches. */
type AllowConsole = (pattern: RegExp) => void;

/** Runs `body`, and then throws if a page logged an error or a warning, or threw, meanwhile. */
export async function checkConsole(
  { context }: { context: BrowserContext },
  body: (allow: AllowConsole) => Promise<unknown>,
): Promise<void> {
  const problems: string[] = [];
  const allowed: RegExp[] = [];
  context.on("weberror", (event) => problems.push(`uncaught: ${event.error()}`));
  context.on("console", (message) => {
    const type = message.type();
    if (type === "error" || type === "warning") {
      problems.push(`${type}: ${message.text()} (${message.location().url})`);
    }
  });

  await body((pattern) => allowed.push(pattern));

  const unexpected = problems.filter((text) => !allowed.some((pattern) => text.match(pattern)));
  expect(unexpected, "errors and warnings in the browser").toEqual([]);
}

/** Playwright's `test`, which here also fails on any console error, warning or uncaught error. */
export const test = base.extend<{ allowConsole: AllowConsole }>({
  allowConsole: [checkConsole, { auto: true }],
});

/** Waits until React has mounted or hydrated a fixture page and run its effects. */
export async function ready(page: Page): Promise<void> {
  await page.locator("html[data-ready]").waitFor({ state: "attached" });
}

/** Opens a server-rendered fixture page with its script held back. Call the result to hydrate. */
export async function gotoUnhydrated(page: Page, url: string): Promise<() => Promise<void>> {
  let release: () => void;
  const released = new Promise<void>((resolve) => (release = resolve));
  await page.route("**/script/*", (route) => released.then(() => route.continue()));

  // The load event waits for the held script.
  await page.goto(url, { waitUntil: "commit" });
  await page.locator("#props").waitFor({ state: "attached" });

  return async () => {
    release();
    await ready(page);
  };
}
