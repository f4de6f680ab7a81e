import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { Readable } from "node:stream";
import { parseRequest } from "dictform";
import { describeResult, order } from "./fixtures/posting-order.js";
import { expect, ready, test } from "./support/index.js";

const MULTIPART = "multipart/form-data";
const URLENCODED = "application/x-www-form-urlencoded";

const server = createServer(async (incoming, response) => {
  // The browser also asks for an icon.
  if (incoming.method !== "POST") return response.writeHead(204).end();
  const request = new Request(`http://${incoming.headers.host}${incoming.url}`, {
    method: incoming.method,
    headers: incoming.headers,
    body: Readable.toWeb(incoming),
    duplex: "half",
  } as RequestInit);
  const answer = await describeResult(await parseRequest(order, request));
  response.writeHead(200, { "content-type": "text/plain; charset=utf-8" }).end(answer);
});

test.beforeAll(() => once(server.listen(0, "127.0.0.1"), "listening"));
test.afterAll(() => server.close().closeAllConnections());

async function open(page, encoding) {
  const to = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
  await page.goto(`/posting?${new URLSearchParams({ to, encoding })}`);
  await ready(page);
}

/** Parses the form in the browser, posts it, and gives the result that both sides agree on. */
async function readOnBothSides(page, encoding) {
  await page.getByRole("button", { name: "Read" }).click();
  await expect(page.getByRole("status")).not.toBeEmpty();
  const inBrowser = JSON.parse(await page.getByRole("status").textContent());

  const posted = page.waitForResponse((response) => response.request().method() === "POST");
  await page.getByRole("button", { name: "Send" }).click();
  const response = await posted;
  expect(await response.request().headerValue("content-type")).toContain(encoding);
  expect(await response.json()).toEqual(inBrowser);
  return inBrowser;
}

for (const encoding of [MULTIPART, URLENCODED]) {
  test(`${encoding} gives the server the browser's values`, async ({ page }) => {
    await open(page, encoding);
    await page.getByLabel("Name").fill("é+&=%20 😀");
    // At its maxLength only if each line break counts once.
    await page.getByLabel("Note").fill("a\n\nb\nc\n");
    await page.getByLabel("First quantity").fill("2");
    await page.getByLabel("Second quantity").fill("1 000");
    await page.getByLabel("Gift").check();
    await page.getByLabel("Day").fill("2027-03-09");
    await page.getByLabel("Sizes").selectOption(["s", "l"]);

    const upload = { name: 'reçu "1".csv', type: "text/csv", bytes: [0, 13, 10, 45, 45, 255] };
    const receipt = encoding === MULTIPART ? upload : null;
    if (receipt) {
      const { name, type, bytes } = receipt;
      await page
        .getByLabel("Receipt")
        .setInputFiles({ name, mimeType: type, buffer: Buffer.from(bytes) });
    }

    expect(await readOnBothSides(page, encoding)).toEqual({
      data: {
        name: "é+&=%20 😀",
        note: "a\n\nb\nc\n",
        items: [
          { qty: 2, gift: false },
          { qty: 1000, gift: true },
        ],
        news: false,
        day: "2027-03-09",
        sizes: ["s", "l"],
        extras: [],
        receipt,
        photo: null,
      },
      errors: {},
      formErrors: [],
    });
  });

  test(`${encoding} gives the server the browser's errors`, async ({ page }) => {
    await open(page, encoding);
    await page.getByLabel("Note").fill("too\nlong");
    await page.getByLabel("Second quantity").fill("many");
    const { errors } = await readOnBothSides(page, encoding);
    expect(Object.keys(errors)).toEqual(["note", "items[4].qty"]);
  });
}
