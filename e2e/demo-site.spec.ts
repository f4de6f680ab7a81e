import { spawnSync } from "node:child_process";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join } from "node:path";
import { fromRoot } from "../.scripts/paths.js";
import { expectAccessible, field, PAGES, region } from "./support/demo.js";
import { expect, test } from "./support/index.js";

test.describe.configure({ timeout: 120_000 });

const TYPES = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
};

for (const [name, heading] of Object.entries(PAGES)) {
  test(`${name}: fits a 360 px phone, with no axe violation`, async ({ page }) => {
    await page.setViewportSize({ width: 360, height: 740 });
    await page.goto(`/${name}.html`);
    await expect(page.getByRole("heading", { level: 1 })).toHaveText(heading);
    await expectAccessible(page);
    await page.keyboard.press("Tab");
    await page.keyboard.press("Enter");
    await expect(page.getByRole("main")).toBeFocused();
  });
}

test("the demo under test runs React's development build, which warns", async ({ page }) => {
  const notice = page.waitForEvent("console");
  await page.goto("/signup.html");
  expect((await notice).text()).toContain("React DevTools");
});

test("the built site works from a sub-path of a plain file server", async ({ page }, info) => {
  const folder = info.outputPath("site");
  const vite = fromRoot("node_modules/vite/bin/vite.js");
  const build = spawnSync(process.execPath, [vite, "build", "--outDir", folder], {
    cwd: fromRoot("."),
    env: { ...process.env, NODE_ENV: "production" },
    encoding: "utf8",
  });
  expect(build.status, build.stderr).toBe(0);

  const prefix = "/some/deep/folder/";
  const server = createServer(async ({ url }, response) => {
    const { pathname } = new URL(url!, "http://localhost");
    const file = pathname.slice(prefix.length) || "index.html";
    const body =
      pathname.startsWith(prefix) && (await readFile(join(folder, file)).catch(() => {}));
    const type = TYPES[extname(file)] ?? "application/octet-stream";
    response.writeHead(body ? 200 : 404, { "content-type": type }).end(body || "");
  });
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  const base = `http://127.0.0.1:${(server.address() as AddressInfo).port}${prefix}`;
  const requests: string[] = [];
  page.on("request", (request) => requests.push(request.url()));

  try {
    await page.goto(base);
    await page.getByRole("tab", { name: "JSON rules" }).click();
    await expect(field(page, "Rules as JSON")).toContainText("full-name");
    for (const [name, heading] of Object.entries(PAGES)) {
      await page.locator(`nav a[href$="${name}.html"]`).click();
      await expect(page.getByRole("heading", { level: 1 })).toHaveText(heading);
    }
    await page.goto(`${base}search.html`);
    await page.getByRole("link", { name: "a link with one bad param" }).click();
    await expect(region(page, "Typed values")).toContainText('query: "pen"');
    expect(requests.filter((url) => !url.startsWith(base))).toEqual([]);
  } finally {
    server.closeAllConnections();
    server.close();
  }
});
