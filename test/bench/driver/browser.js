import { once } from "node:events";
import { createServer } from "node:http";
import { chromium } from "@playwright/test";
import { ensureChrome } from "../../../.scripts/chrome.js";

/** Cross-origin isolation takes the timer from steps of 100 µs to steps of 5 µs. */
const ISOLATION = {
  "Cross-Origin-Opener-Policy": "same-origin",
  "Cross-Origin-Embedder-Policy": "require-corp",
};

/** Chromium, and a server for the scripts that it is to run. */
export async function startBrowser() {
  const scripts = new Map();
  const server = createServer(({ url }, response) => {
    const type = scripts.has(url) ? "text/javascript" : "text/html";
    response.writeHead(200, { ...ISOLATION, "Content-Type": `${type}; charset=utf-8` });
    response.end(scripts.get(url) ?? "<!doctype html><title>Benchmark</title><body>");
  });
  await once(server.listen(Number(process.env.BENCH_PORT ?? 0), "127.0.0.1").unref(), "listening");
  const browser = await chromium.launch({ executablePath: ensureChrome() });
  // Tabs of one window: each new window keeps a core busy for a while, drawing itself.
  const context = await browser.newContext();
  // Closing the last tab would close the window.
  await context.newPage();
  const isolates = new Set();

  /** Each page has a process of its own, and so shares no heap, compiled code or listeners. */
  async function open({ name, code }, beforeLoad) {
    scripts.set(`/${name}`, code);
    const page = await context.newPage();
    const errors = [];
    page.on("pageerror", (error) => errors.push(error));
    await page.goto(`http://127.0.0.1:${server.address().port}/`);
    const devtools = await context.newCDPSession(page);
    const { id } = await devtools.send("Runtime.getIsolateId");
    if (isolates.has(id)) throw new Error("Chromium put two pages in one process.");
    isolates.add(id);
    await beforeLoad?.(devtools);
    await page.evaluate(async (path) => {
      if (!crossOriginIsolated) throw new Error("The page is not isolated: its timer is coarse.");
      globalThis.harness = (await import(path)).default;
    }, `/${name}`);

    async function call(...message) {
      const answer = await page.evaluate(
        ([method, value]) => globalThis.harness[method](value),
        message,
      );
      if (errors.length > 0) throw errors[0];
      return answer;
    }
    return { call, devtools, close: () => page.close() };
  }

  return {
    open,
    version: browser.version(),
    async stop() {
      await browser.close();
      server.close();
    },
  };
}
