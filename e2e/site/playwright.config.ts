import { defineConfig } from "@playwright/test";
import { ensureTestBrowser } from "../../.scripts/chrome.js";
import { fromRoot } from "../../.scripts/paths.js";
import { firstPort } from "../support/servers.js";

// Workers load this file again, and inherit the answer.
process.env.CHROME_PATH = ensureTestBrowser();

const baseURL = `http://127.0.0.1:${firstPort}/some/deep/folder/`;

export default defineConfig({
  outputDir: fromRoot(`test-results/site-${firstPort}`),
  forbidOnly: Boolean(process.env.CI),
  reporter: "list",
  fullyParallel: true,
  workers: "100%",
  timeout: 120_000,
  use: {
    baseURL,
    launchOptions: { executablePath: process.env.CHROME_PATH, args: ["--disable-gpu"] },
    screenshot: "only-on-failure",
  },
  webServer: {
    command: `node e2e/site/serve.js ${baseURL}`,
    cwd: fromRoot("."),
    url: baseURL,
    timeout: 900_000,
  },
});
