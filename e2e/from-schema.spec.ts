import { expect, ready, test } from "./support/index.js";

test("a Zod schema with a file, rows and an async rule makes a whole form", async ({ page }) => {
  await page.goto("/ssr/from-schema");
  await ready(page);
  await page.getByLabel("Name").fill("al");
  await page.getByLabel("Salary").fill("1,234");
  await page.getByRole("button", { name: "Add: Jobs" }).click();
  await page.getByRole("button", { name: "Send" }).click();
  await expect(page.getByLabel("Name")).toHaveAccessibleDescription("Taken");
  await expect(page.getByLabel("Name")).toBeFocused();
  await expect(page.getByLabel("Salary")).toHaveAccessibleDescription(/1234 or 1\.234/);
  await expect(page.getByLabel("Cv")).toHaveAccessibleDescription("Add a CV");
  await expect(page.getByLabel("Title")).toHaveAccessibleDescription("Name the job");

  await page.getByLabel("Salary").fill("12,50");
  const cv = { name: "cv.pdf", mimeType: "application/pdf", buffer: Buffer.from("x") };
  await page.getByLabel("Cv").setInputFiles(cv);
  await page.getByLabel("Title").fill("Cook");
  await page.getByLabel("Terms").check();
  await page.getByLabel("Name").fill("bo");
  await page.keyboard.press("Enter");
  const jobs = [{ title: "Cook", years: 1 }];
  await expect
    .poll(async () => JSON.parse((await page.getByRole("status").textContent()) || "null"))
    .toEqual({ name: "bo", salary: 1250, cv: "cv.pdf", jobs, terms: true });
});
