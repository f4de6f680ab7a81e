import { defineConfig } from "@playwright/test";
import { ensureTestBrowser } from "../../.scripts/chrome.js";
import { fromRoot } from "../../.scripts/paths.js";

// Workers load this file again, and inherit the answer.
process.env.CHROME_PATH = ensureTestBrowser();

export default defineConfig({
  globalSetup: "./prepare.js",
  outputDir: fromRoot("test-results/kits"),
  forbidOnly: Boolean(process.env.CI),
  reporter: "list",
  workers: "100%",
  fullyParallel: true,
  timeout: 60_000,
  use: {
    launchOptions: { executablePath: process.env.CHROME_PATH, args: ["--disable-gpu"] },
    viewport: { width: 640, height: 560 },
    reducedMotion: "reduce",
    actionTimeout: 5000,
    screenshot: "only-on-failure",
  },
});
