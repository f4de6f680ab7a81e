// Widgets under `<Control>`, and custom elements with a name: everything works, and nothing is logged.
import { catalog, customElements } from "./catalog.js";
import { kinds } from "./kinds.js";
import { enter, held, isDirty, isFocusOnWrong, look, press } from "./person.js";
import { expect, test } from "./support.js";

function testWidget(kit, id, binding) {
  test(`${kit}: ${id}`, async ({ open }) => {
    const { page, logged } = await open(kit);
    const kind = id.split(" ")[0];
    const { first, second, empty } = kinds[kind];
    const show = (options) => page.evaluate((args) => window.show(...args), [id, binding, options]);
    const state = async () => [await look(page, kind), await held(page, kind), await isDirty(page)];
    const expectState = (step, value, dirty) =>
      expect
        .poll(state, { message: step, intervals: [20, 50, 100] })
        .toEqual([value, value, dirty]);

    await show();
    await press(page, "Send");
    await expect.poll(() => isFocusOnWrong(page), "a refused submit").toBe(true);
    await page.keyboard.press("Escape");
    await enter(page, kind);
    await expectState("an edit", second, true);
    await expect(page.locator("#widget [aria-invalid=true]")).toHaveCount(0);
    await press(page, "Send");
    expect(await page.evaluate(() => window.sent)).toEqual({ pick: second });
    await press(page, "Reset");
    await expectState("a reset", empty, false);
    await page.evaluate((value) => window.form.setValue("pick", value), first);
    await expectState("setValue", first, true);
    await page.evaluate((pick) => window.form.reset({ pick }), second);
    await expectState("a reset to new values", second, false);

    await show({ defaultValues: { pick: first } });
    await expectState("a default", first, false);
    await enter(page, kind);
    await expectState("an edit of a default", kind === "box" ? false : second, true);
    await press(page, "Reset");
    await expectState("a reset to a default", first, false);
    expect(logged.filter((text) => !text.includes("Lit is in dev mode"))).toEqual([]);
  });
}

for (const [kit, ids] of Object.entries(catalog))
  for (const id of ids) testWidget(kit, id, "Control");
for (const id of customElements) testWidget("elements", id, "name");
