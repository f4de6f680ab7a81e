import { defineConfig } from "@playwright/test";
import { ensureTestBrowser } from "../../.scripts/chrome.js";
import { fromRoot } from "../../.scripts/paths.js";
import { firstPort } from "../support/servers.js";

// Workers load this file again, and inherit the answer.
process.env.CHROME_PATH = ensureTestBrowser();

export default defineConfig({
  globalSetup: "./pack.ts",
  outputDir: fromRoot(`test-results/package-${firstPort}`),
  forbidOnly: Boolean(process.env.CI),
  reporter: "list",
  workers: 2,
  // Installs and builds count toward it.
  timeout: 600_000,
  expect: { timeout: 10_000 },
  use: {
    launchOptions: { executablePath: process.env.CHROME_PATH, args: ["--disable-gpu"] },
    actionTimeout: 20_000,
    screenshot: "only-on-failure",
  },
  projects: [
    { name: "consumers", testDir: "." },
    {
      name: "package",
      testDir: fromRoot("test/package"),
      snapshotPathTemplate: "{testDir}/api/{arg}{ext}",
    },
  ],
});
