import puppeteer from "puppeteer-core";
import { ensureChrome } from "../../../.scripts/chrome.js";
import { ensureProgram } from "./programs.js";

async function start(options) {
  const browser = await puppeteer.launch({ timeout: 120_000, ...options });
  const [page] = await browser.pages();
  page.setDefaultTimeout(60_000);
  return {
    goto: (url) => page.goto(url),
    reload: () => page.reload(),
    evaluate: (fn, ...args) => page.evaluate(fn, ...args),
    click: (selector, delay) => page.click(selector, { delay }),
    keys: (text) => page.keyboard.type(text),
    press: (key) => page.keyboard.press(key),
    upload: async (selector, path) => (await page.$(selector)).uploadFile(path),
    close: () => browser.close(),
  };
}

export function startChromium() {
  // As root, Chromium refuses to start with its sandbox on.
  const args = process.getuid?.() === 0 ? ["--no-sandbox"] : [];
  return start({ executablePath: ensureChrome(), args: [...args, "--disable-component-update"] });
}

/** Playwright drives only its own build of Firefox. Puppeteer drives any. */
export function startFirefox() {
  const executablePath =
    process.env.FIREFOX_PATH ?? ensureProgram(["firefox-esr", "firefox"], ["firefox-esr"]);
  return start({ browser: "firefox", executablePath });
}
