import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "@playwright/test";
import { canInstallDebianPackages, installDebianPackages } from "./debian.js";
import { fromRoot } from "./paths.js";
import { run } from "./run.js";

const { env, platform } = process;

const chromeNames =
  platform === "win32"
    ? ["chrome.exe"]
    : ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome"];

function onPath(names) {
  const folders = (env.PATH ?? "").split(delimiter).filter(Boolean);
  return folders.flatMap((folder) => names.map((name) => join(folder, name)));
}

function usualPlaces() {
  if (platform === "win32") {
    return [env.PROGRAMFILES, env["PROGRAMFILES(X86)"], env.LOCALAPPDATA]
      .filter(Boolean)
      .map((folder) => join(folder, "Google/Chrome/Application/chrome.exe"));
  }
  if (platform === "darwin") {
    return ["Google Chrome", "Chromium"].map(
      (name) => `/Applications/${name}.app/Contents/MacOS/${name}`,
    );
  }
  return ["/opt/google/chrome/chrome", "/snap/bin/chromium"];
}

// A file is not enough: Ubuntu ships a stub, and a download may lack its system libraries.
function starts(path) {
  if (!existsSync(path)) return false;
  // On Windows, --version opens a window.
  return platform === "win32" || spawnSync(path, ["--version"], { timeout: 30_000 }).status === 0;
}

function playwright(...args) {
  return run(process.execPath, [fromRoot("node_modules/@playwright/test/cli.js"), ...args]);
}

/**
 * The path of a working Chrome or Chromium: CHROME_PATH, or else the first on PATH, in a usual
 * place or among Playwright's downloads.
 * @returns {string | undefined}
 */
export function findChrome() {
  if (!env.CHROME_PATH) {
    return [...onPath(chromeNames), ...usualPlaces(), chromium.executablePath()].find(starts);
  }
  if (starts(env.CHROME_PATH)) return env.CHROME_PATH;
  throw new Error(`CHROME_PATH is "${env.CHROME_PATH}", but no browser starts from there.`);
}

function downloadChrome() {
  console.log("Found no Chrome or Chromium. Trying Playwright's download...");
  if (!playwright("install", "chromium", "--no-shell")) return undefined;
  if (!findChrome() && canInstallDebianPackages()) playwright("install-deps", "chromium");
  return findChrome();
}

function installDebianChromium() {
  if (!canInstallDebianPackages()) return undefined;
  installDebianPackages(["chromium"]);
  return findChrome();
}

/**
 * The path of a working Chrome or Chromium, installed first if there is none. Throws if that fails.
 * @returns {string}
 */
export function ensureChrome() {
  const path = findChrome() ?? downloadChrome() ?? installDebianChromium();
  if (path) return path;
  throw new Error(
    "The browser tests need Chrome or Chromium, and none could be found or installed. " +
      "Install one, or set CHROME_PATH to its executable.",
  );
}

function findHeadlessShell() {
  return onPath(["chromium-headless-shell", "chrome-headless-shell"]).find(starts);
}

function installHeadlessShell() {
  // Ubuntu has no such package.
  if (
    !canInstallDebianPackages() ||
    !/^ID=debian$/m.test(readFileSync("/etc/os-release", "utf8"))
  ) {
    return undefined;
  }
  try {
    installDebianPackages(["chromium-headless-shell"]);
  } catch (error) {
    console.log(`${error.message} Trying a full browser...`);
  }
  return findHeadlessShell();
}

/**
 * The path of the quickest browser for a Playwright run. That is Chromium's headless shell, which
 * builds no toolbar for each test's window, unless CHROME_PATH is set or the run is to be watched.
 * @returns {string}
 */
export function ensureTestBrowser() {
  const isWatched = env.PWDEBUG || process.argv.some((flag) => /^--(headed|debug|ui)\b/.test(flag));
  if (env.CHROME_PATH || isWatched) return ensureChrome();
  return findHeadlessShell() ?? installHeadlessShell() ?? ensureChrome();
}
