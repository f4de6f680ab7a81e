import { spawn } from "node:child_process";
import { By, Key, WebDriver } from "selenium-webdriver";
import { Executor, HttpClient } from "selenium-webdriver/http/index.js";
import { waitForServer } from "selenium-webdriver/http/util.js";
import { ensureProgram } from "./programs.js";

/** Starts WebKitGTK's driver on a virtual screen, as it has no headless mode. The result stops it. */
function startServer(port) {
  const program = ensureProgram(["WebKitWebDriver"], ["webkit2gtk-driver"]);
  ensureProgram(["xauth"], ["xauth"]);
  const xvfbRun = ensureProgram(["xvfb-run"], ["xvfb"]);
  // In a process group of its own, so that one signal ends the screen and the browser too.
  const server = spawn(xvfbRun, ["--auto-servernum", program, `--port=${port}`], {
    detached: true,
    stdio: "ignore",
  });
  const interrupt = () => process.exit(130);
  function stop() {
    process.off("exit", stop).off("SIGINT", interrupt);
    if (server.exitCode === null) process.kill(-server.pid);
  }
  process.on("exit", stop).on("SIGINT", interrupt);
  return stop;
}

const keyCodes = {
  ArrowLeft: Key.ARROW_LEFT,
  ArrowUp: Key.ARROW_UP,
  Backspace: Key.BACK_SPACE,
  End: Key.END,
  Enter: Key.RETURN,
  Tab: Key.TAB,
};

export async function startWebKit({ port }) {
  const stopServer = startServer(port);
  const url = `http://127.0.0.1:${port}`;
  let session;
  try {
    await waitForServer(url, 60_000);
    session = WebDriver.createSession(new Executor(new HttpClient(url)), {});
    await session.getSession();
  } catch (error) {
    stopServer();
    throw error;
  }

  const find = (selector) => session.findElement(By.css(selector));
  const keys = (text) => session.actions().sendKeys(text).perform();
  return {
    goto: (address) => session.get(address),
    reload: () => session.navigate().refresh(),
    evaluate: (fn, ...args) => session.executeScript(fn, ...args),
    async click(selector, delay) {
      const target = { origin: await find(selector), duration: 0 };
      await session.actions().move(target).press().pause(delay).release().perform();
    },
    keys,
    press: (key) => keys(keyCodes[key]),
    upload: (selector, path) => find(selector).sendKeys(path),
    close: () => session.quit().finally(stopServer),
  };
}
