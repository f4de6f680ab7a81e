import type { Page } from "@playwright/test";
import { expect, gotoUnhydrated, ready, test } from "./support/index.js";

const send = (page: Page) => page.getByRole("button", { name: "Send", exact: true });
const user = (page: Page) => page.getByRole("textbox", { name: "User" });

async function editAll(page: Page, name: string) {
  await user(page).fill(name);
  await page.getByLabel("Secret").fill("hunter");
  await page.getByLabel("City").clear();
  await page.getByLabel("Bio").fill("One\ntwo");
  await page.getByLabel("Plan").selectOption("pro");
  await page.getByLabel("Size").selectOption("L");
  await page.getByLabel("News").uncheck();
}

async function expectEdits(page: Page, name: string) {
  await expect(user(page)).toHaveValue(name);
  await expect(page.getByLabel("City")).toHaveValue("");
  await expect(page.getByLabel("Bio")).toHaveValue("One\ntwo");
  await expect(page.getByLabel("Plan")).toHaveValue("pro");
  await expect(page.getByLabel("News")).not.toBeChecked();
}

test.describe("before hydration", () => {
  test("what is typed, cleared, chosen and unticked is kept, and is dirty", async ({ page }) => {
    const hydrate = await gotoUnhydrated(page, "/ssr/form-server");
    await editAll(page, "early");
    await hydrate();
    await expect(page.locator("#dirty")).toHaveText("user,secret,city,bio,plan,size,news");
    await expectEdits(page, "early");
    expect(JSON.parse(await page.locator("#values").innerText())).toEqual({
      user: "early",
      secret: "hunter",
      city: null,
      bio: "One\ntwo",
      plan: "pro",
      size: "L",
      news: false,
      intent: null,
    });
  });

  test("what is left alone takes its default, and is not dirty", async ({ page }) => {
    await page.goto("/ssr/form-server");
    await ready(page);
    await expect(page.getByLabel("Size")).toHaveValue("M");
    await expect(page.locator("#dirty")).toHaveText("");
  });

  test("the browser validates, and afterwards the parser does", async ({ page }) => {
    const hydrate = await gotoUnhydrated(page, "/ssr/form-server");
    await send(page).click();
    await expect(user(page)).toBeFocused();
    await expect(page.locator("form")).toHaveJSProperty("noValidate", false);
    await hydrate();
    await send(page).click();
    await expect(user(page)).toHaveAccessibleDescription("Fill in this field");
  });
});

test("what the browser restores on Back is kept, and parsed", async ({ page }) => {
  await page.goto("/ssr/form-server");
  await ready(page);
  await editAll(page, "back");
  await page.goto("/harness");
  await page.goBack();
  await ready(page);
  await expectEdits(page, "back");
  await expect(page.locator("#values")).toContainText(/"user":"back".*"size":"L","news":false/);
});

for (const javaScriptEnabled of [false, true]) {
  test.describe(`posting to an address with JavaScript ${javaScriptEnabled ? "on" : "off"}`, () => {
    test.use({ javaScriptEnabled });

    test("result restores values and errors, but no password", async ({ page }) => {
      await page.goto("/ssr/form-server");
      if (javaScriptEnabled) await ready(page);
      await editAll(page, "taken");
      await send(page).click();
      await expect(user(page)).toHaveAccessibleDescription("Pick another");
      await expect(page.getByRole("link")).toContainText("Pick another");
      if (javaScriptEnabled) await ready(page);
      await expectEdits(page, "taken");
      await expect(page.getByLabel("Secret")).toHaveValue("");
      expect(new URL(page.url()).search).toBe("");

      await user(page).fill("free");
      if (javaScriptEnabled) await expect(page.getByRole("alert")).toHaveCount(0);
      await send(page).click();
      await expect(page.locator("#saved")).toHaveText("free join");
    });
  });
}

test.describe("with useActionState", () => {
  test.beforeEach(async ({ page }) => {
    await page.goto("/form-server?react");
    await ready(page);
  });

  test("a refused submit keeps every value", async ({ page }) => {
    await editAll(page, "root");
    await send(page).click();
    await expect(user(page)).toHaveAttribute("aria-invalid", "true");
    await expect(user(page)).toBeFocused();
    await expectEdits(page, "root");
  });

  test("useFormStatus is pending, and a server's error keeps every value", async ({ page }) => {
    const held: (() => Promise<void>)[] = [];
    await page.route(/\?save$/, (route) => void held.push(() => route.continue()));
    await editAll(page, "taken");
    await send(page).dblclick();
    await expect(page.getByRole("button", { name: "Sending" })).toBeDisabled();
    await expect.poll(() => held.length).toBe(1);
    await expect(page.getByRole("alert")).toHaveCount(0);
    await expect(page.locator("#values")).toContainText('"plan":"pro","size":"L"');
    await held[0]!();
    await expect(user(page)).toHaveAccessibleDescription("Pick another");
    await expect(user(page)).toBeFocused();
    await expectEdits(page, "taken");
    await expect(page.getByLabel("Size")).toHaveValue("L");
    await expect(page.getByLabel("Secret")).toHaveValue("hunter");
    expect(held).toHaveLength(1);
  });

  test("a good submit sends the button's value, and resets nothing", async ({ page }) => {
    await editAll(page, "free");
    await user(page).press("Enter");
    await expect(page.locator("#saved")).toHaveText("free join");
    await expectEdits(page, "free");
  });
});

test("Enter while a post to an address is on its way does not post again", async ({ page }) => {
  await page.goto("/ssr/form-server");
  await ready(page);
  let posts = 0;
  // No content: the page stays, as it does while a slow answer loads.
  await page.route("/ssr/form-server", (route) => {
    posts++;
    return route.fulfill({ status: 204 });
  });
  await user(page).fill("first");
  await user(page).press("Enter");
  await expect.poll(() => posts).toBe(1);
  await user(page).press("Enter");

  await user(page).fill("second");
  const next = page.waitForRequest((request) => request.method() === "POST");
  await user(page).press("Enter");
  expect((await next).postData()).toContain("user=second");
  await expect.poll(() => posts).toBe(2);
});
