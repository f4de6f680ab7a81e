import { test as base } from "@playwright/test";
import { load } from "./person.js";

export { expect } from "@playwright/test";

/** `open(kit)` gives that kit's page, which a worker loads only once, and a list of what it logs. */
export const test = base.extend({
  pages: [
    async ({ browser }, provide) => {
      const pages = new Map();
      await provide(async (kit) => {
        if (!pages.has(kit)) {
          const page = await browser.newPage();
          const logged = [];
          page.on("pageerror", (error) => logged.push(String(error)));
          page.on("console", (message) => {
            if (/error|warning/.test(message.type())) logged.push(message.text());
          });
          await load(page, kit);
          pages.set(kit, { page, logged });
        }
        return pages.get(kit);
      });
    },
    { scope: "worker" },
  ],
  open: ({ pages }, provide) =>
    provide(async (kit) => {
      const { page, logged } = await pages(kit);
      await page.bringToFront();
      await page.evaluate(() => window.clear());
      logged.length = 0;
      return { page, logged };
    }),
});
