import { defineConfig } from "@playwright/test";
import { ensureTestBrowser } from "../../.scripts/chrome.js";
import { fromRoot } from "../../.scripts/paths.js";
import { firstPort, servers } from "./servers.js";

// Workers load this file again, and inherit the answer.
process.env.CHROME_PATH = ensureTestBrowser();

/** Runs the specs that match against one of the two apps. */
export function configFor(name: keyof typeof servers, testMatch: RegExp) {
  const { command, config, url } = servers[name];
  return defineConfig({
    outputDir: fromRoot(`test-results/${firstPort}`),
    forbidOnly: Boolean(process.env.CI),
    reporter: "list",
    fullyParallel: true,
    // A worker spends much of its time waiting for its browser, so half of the cores is too few.
    workers: "100%",
    use: {
      baseURL: url,
      launchOptions: { executablePath: process.env.CHROME_PATH, args: ["--disable-gpu"] },
      screenshot: "only-on-failure",
    },
    projects: [{ name, testMatch }],
    webServer: {
      name,
      command: `node node_modules/vite/bin/vite.js ${command} --config "${config}"`,
      cwd: fromRoot("."),
      // Left to itself, `vite preview` would build with React's production build, which never warns.
      env: { NODE_ENV: "development" },
      url: `${url}/up`,
    },
  });
}
