// A widget with only a name either works, or the form warns of it once.
import { isDeepStrictEqual } from "node:util";
import { catalog } from "./catalog.js";
import { kinds } from "./kinds.js";
import { enter, held, isDirty, isFocusOnWrong, look, press } from "./person.js";
import { expect, test } from "./support.js";

/** These are native inputs with styles, and a warning of one would be a false alarm. */
const NATIVE = ["mui: text TextField", "mantine: text TextInput", "mantine: box Checkbox"];

for (const [kit, ids] of Object.entries(catalog)) {
  for (const id of ids) {
    test(`${kit}: ${id}`, async ({ open }) => {
      const { page, logged } = await open(kit);
      const kind = id.split(" ")[0];
      const { first, second, empty } = kinds[kind];
      const warnings = () => logged.filter((text) => /^dictform: 'pick'.*<Control/.test(text));
      const holds = async (value, dirty) => {
        const state = [await look(page, kind), await held(page, kind), await isDirty(page)];
        return isDeepStrictEqual(state, [value, value, dirty]) || state;
      };
      async function show(options) {
        expect(warnings().length).toBeLessThanOrEqual(NATIVE.includes(`${kit}: ${id}`) ? 0 : 1);
        await page.evaluate(() => window.clear());
        logged.length = 0;
        await page.evaluate((args) => window.show(...args), [id, "name", options]);
      }
      const expectSafe = (message, works) =>
        expect.soft
          .poll(async () => warnings().length > 0 || works(), { message, intervals: [20, 50, 100] })
          .toBe(true);

      await show();
      await enter(page, kind);
      await expectSafe("an edit", () => holds(second, true));
      await press(page, "Reset");
      await expectSafe("a reset", () => holds(empty, false));

      await show();
      await page.evaluate((value) => window.form.setValue("pick", value), first);
      await expectSafe("setValue", () => holds(first, true));

      await show({ defaultValues: { pick: first } });
      await expectSafe("a default", () => holds(first, false));
      if (warnings().length === 0) {
        await enter(page, kind);
        await press(page, "Reset");
        await expectSafe("a reset to a default", () => holds(first, false));
      }

      await show();
      await press(page, "Send");
      await expectSafe("a refused submit", () => isFocusOnWrong(page));
      await show();
    });
  }
}
