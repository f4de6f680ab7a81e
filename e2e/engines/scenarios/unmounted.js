import { statSync } from "node:fs";
import { fromRoot } from "../../../.scripts/paths.js";

const named = (name) => `[name="${name}"]`;

async function scrollToRow(user, index) {
  await user.evaluate(
    (top) => void (document.getElementById("scroller").scrollTop = top),
    index * 30,
  );
  await user.expect((css) => !!document.querySelector(css), true, named(`lines[${index}].sku`));
}

function wizardTo(target) {
  return async (user) => {
    const cv = fromRoot("LICENSE");
    await user.open(`/wizard?${target}`);
    await user.upload(named("cv"), cv);
    await user.click("#next");
    await user.click('[value="code"]');
    await user.click("#next");
    await user.click("#save");
    await user.expectFocus("full-name");
    await user.expect(() => document.querySelector('[name="cv"]').files.length, 1);

    await user.keys("Sample");
    await user.click("#next");
    await user.expectProperty('[value="code"]', "checked", true);
    await user.click("#next");
    await user.expect(() => document.querySelectorAll("input").length, 0);
    await user.click("#save");
    await user.expectJson("#submitted", {
      name: "Sample",
      cv: `LICENSE ${statSync(cv).size}`,
      topics: ["code"],
      news: true,
      city: "Oslo",
      errors: {},
    });
    // A post brings a new page.
    await user.ready();
  };
}

export const unmountedScenarios = {
  async "10,000 rows in a virtual list are edited, scrolled, moved and submitted whole"(user) {
    await user.open("/virtual-list");
    await user.type(named("lines[0].sku"), "!");
    await scrollToRow(user, 5000);
    await user.type(named("lines[5002].qty"), "x");
    await user.click("#sink");
    await user.expectValue(named("lines[5001].qty"), "1x");
    await scrollToRow(user, 9999);
    await user.expectValue(named("lines[9999].sku"), "S0!");
    await user.click("#remove");

    await user.click("#save");
    await user.expectFocus("lines[5000].qty");
    await user.expectErrors({ "lines[5000].qty": "Enter a whole number" });
    await user.press("End", "Backspace");
    await user.keys("2");
    await user.press("Enter");
    await user.expectJson("#submitted", {
      count: 9999,
      entries: 9999 * 3,
      shift: 2,
      5000: { id: 5002, sku: "S5002", qty: 12 },
      9998: { id: 0, sku: "S0!", qty: 1 },
    });
  },

  "a wizard whose steps unmount sends them all, and a file, to a handler": wizardTo("handler"),
  "a wizard whose steps unmount sends them all, and a file, to a React action": wizardTo("action"),
  "a wizard whose steps unmount sends them all, and a file, by a browser post": wizardTo("post"),

  async "a row edited in a dialog keeps its edit, and its error opens the dialog again"(user) {
    await user.open("/row-dialog");
    await user.click("#edit-0");
    await user.type(named("guests[0].name"), "");
    await user.press(...Array.from("First", () => "Backspace"));
    await user.click("#close");
    await user.click("#swap");
    await user.click("#save");
    await user.expectFocus("guests[1].name");
    await user.keys("Edited");
    await user.click("#close");
    await user.click("#save");
    await user.expectJson("#submitted", {
      guests: [
        { id: 2, name: "Second" },
        { id: 1, name: "Edited" },
      ],
      host: "Host",
    });
  },

  async "the focus goes to a hidden step that onInvalid shows"(user) {
    await user.open("/row-dialog");
    await user.click("#no-host");
    await user.click("#save");
    await user.expectFocus("host");
  },
};
