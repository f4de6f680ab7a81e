import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { AxeBuilder } from "@axe-core/playwright";
import type { Page } from "@playwright/test";

const requireBesideBuilder = createRequire(import.meta.resolve("@axe-core/playwright"));
const axeSource = readFileSync(requireBesideBuilder.resolve("axe-core/axe.min.js"), "utf8");

/**
 * An `AxeBuilder` that reports violations. It loads axe once for each document, where a plain one
 * loads the whole unminified megabyte twice for each analysis.
 */
export async function axeFor(page: Page): Promise<AxeBuilder> {
  for (const frame of page.frames()) {
    if (!(await frame.evaluate(() => "axe" in window))) await frame.evaluate(axeSource);
  }
  // Legacy mode finishes in the page itself, instead of opening another.
  return new AxeBuilder({ page, axeSource: "/* Already loaded. */" })
    .setLegacyMode()
    .options({ resultTypes: ["violations"] });
}
