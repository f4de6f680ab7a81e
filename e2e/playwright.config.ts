import { defineConfig } from "@playwright/test";
import { ensureTestBrowser } from "../.scripts/chrome.js";
import { fromRoot } from "../.scripts/paths.js";
import { firstPort, servers } from "./support/servers.js";

// Workers load this file again, and inherit the answer.
process.env.CHROME_PATH = ensureTestBrowser();

const apps = [
  { name: "fixtures", testMatch: /[\\/]e2e[\\/](?!demo)[^\\/]*\.spec\.ts$/, ...servers.fixtures },
  { name: "demo", testMatch: /[\\/]e2e[\\/]demo[^\\/]*\.spec\.ts$/, ...servers.demo },
].filter(({ name }) => name === (process.env.E2E_APP || name));

if (apps.length === 0) {
  throw new Error(`E2E_APP must be "fixtures" or "demo", not "${process.env.E2E_APP}".`);
}

export default defineConfig({
  outputDir: fromRoot(`test-results/${firstPort}`),
  forbidOnly: Boolean(process.env.CI),
  reporter: "list",
  fullyParallel: true,
  // A worker spends much of its time waiting for its browser, so half of the cores is too few.
  workers: "100%",
  use: {
    launchOptions: { executablePath: process.env.CHROME_PATH, args: ["--disable-gpu"] },
    screenshot: "only-on-failure",
  },
  projects: apps.map(({ name, testMatch, url }) => ({ name, testMatch, use: { baseURL: url } })),
  webServer: apps.map(({ name, command, config, url }) => ({
    name,
    command: `node node_modules/vite/bin/vite.js ${command} --config "${config}"`,
    cwd: fromRoot("."),
    // Left to itself, `vite preview` would build with React's production build, which never warns.
    env: { NODE_ENV: "development" },
    url: `${url}/up`,
  })),
});
