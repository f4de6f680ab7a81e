import { fromRoot } from "../../../.scripts/paths.js";

const named = (name, value) => `[name="${name}"]${value ? `[value="${value}"]` : ""}`;
const fullName = named("full-name");

const blank = {
  age: null,
  height: null,
  born: null,
  secret: null,
  plan: "free",
  size: null,
  topics: [],
  news: false,
  note: null,
  intent: null,
};

function expectSubmitted(user, values) {
  return user.expectJson("#submitted", { ...blank, intent: "save", ...values });
}

export const formScenarios = {
  async "a refused submit shows every error and focuses the first"(user) {
    await user.open("/signup");
    await user.type(named("age"), "x");
    await user.click("#save");
    await user.expectErrors({ "full-name": "Fill in this field", age: "Enter a whole number" });
    await user.expectFocus("full-name");

    await user.keys("Sample");
    await user.press("Enter");
    await user.expectErrors({ age: "Enter a whole number" });
    await user.expectFocus("age");
    await user.expectJson("#submitted", null);
  },

  async "a submit gives typed values, the button's too"(user) {
    await user.open("/signup");
    await user.type(fullName, "Sample");
    await user.type(named("age"), "30");
    await user.type(named("height"), "1.75");
    await user.type(named("secret"), "open sesame");
    await user.press("Tab");
    await user.keys("p");
    await user.click(named("size", "large"));
    await user.click(named("topics", "coffee"));
    await user.click(named("news"));
    await user.type(named("note"), "one");
    await user.press("Enter");
    await user.keys("two");
    await user.click("#save");
    await expectSubmitted(user, {
      name: "Sample",
      age: 30,
      height: 1.75,
      secret: "open sesame",
      plan: "pro",
      size: "large",
      topics: ["coffee"],
      news: true,
      note: "one\ntwo",
    });
  },

  async "junk in a number input is an error, not a blank"(user) {
    await user.open("/signup");
    await user.type(fullName, "Sample");
    await user.type(named("height"), "1e");
    await user.expect(() => document.activeElement.validity.badInput, true);
    await user.click("#save");
    await user.expectErrors({ height: "Enter a number" });
    await user.expectFocus("height");
    await user.expectJson("#submitted", null);

    await user.press("End", "Backspace");
    await user.expectErrors({});
  },

  async "half a date is an error, not a blank"(user) {
    await user.open("/signup");
    await user.type(fullName, "Sample");
    await user.press("Tab", "Tab", "Tab");
    await user.expectFocus("born");
    // Digits from Puppeteer do not reach the parts of Firefox's date input.
    await user.press("ArrowUp");
    await user.click("#save");
    await user.expect(() => document.querySelector('[aria-invalid="true"]')?.name, "born");
    await user.expectJson("#submitted", null);
  },

  async "an error that appears on blur does not swallow the click"(user) {
    await user.open("/signup?blur");
    await user.type(named("age"), "x");
    await user.expectErrors({});
    await user.click("#save");
    await user.expectJson("#state", { isDirty: true, submitCount: 1 });
    await user.expectFocus("full-name");
  },

  async "a reset clears values, errors and flags"(user) {
    await user.open("/signup");
    await user.type(named("age"), "x");
    await user.click(named("news"));
    await user.click("#save");
    await user.expectJson("#state", { isDirty: true, submitCount: 1 });
    await user.click("#clear");
    await user.expectErrors({});
    await user.expectJson("#state", { isDirty: false, submitCount: 0 });
    await user.expectJson("#values", blank);
  },

  async "setValue reaches every kind of control, and React's onChange"(user) {
    await user.open("/signup");
    await user.click("#fill");
    await user.expectJson("#note-change", "one\ntwo");
    await user.click("#save");
    await expectSubmitted(user, {
      name: "Sample",
      height: 1.8,
      born: "2001-02-03",
      plan: "pro",
      size: "large",
      topics: ["tea"],
      news: true,
      note: "one\ntwo",
    });
  },

  async "text, radios, files and errors follow their row"(user) {
    await user.open("/rows");
    for (const [index, qty] of ["9", "2", "3"].entries()) {
      await user.click("#append");
      await user.type(named(`items[${index}].qty`), qty);
      await user.click(named(`items[${index}].size`, index === 1 ? "large" : "small"));
    }
    await user.upload(named("items[0].scan"), fromRoot("LICENSE"));
    await user.upload(named("items[2].scan"), fromRoot("package.json"));

    await user.click("#rotate");
    await user.expectErrors({ "items[2].qty": "Enter 5 or less" });
    await user.click("#save");
    await user.expectFocus("items[2].qty");
    await user.press("End", "Backspace");
    await user.keys("1");
    await user.click("#save");
    const rest = [
      [3, "small", "package.json"],
      [1, "small", "LICENSE"],
    ];
    await user.expectJson("#submitted", [[2, "large", null], ...rest]);

    await user.click("#remove");
    await user.click("#save");
    await user.expectJson("#submitted", rest);
  },

  async "a draft survives a reload, less its password, until a good submit"(user) {
    const key = `draft-${Date.now()}`;
    await user.open(`/signup?draft=${key}`);
    await user.type(named("secret"), "open sesame");
    await user.click(named("size", "large"));
    await user.click(named("news"));
    await user.type(fullName, "Sample");
    await user.reload();
    await user.expectValue(fullName, "Sample");

    await user.click("#save");
    await expectSubmitted(user, { name: "Sample", size: "large", news: true });
    await user.reload();
    await user.expectJson("#values", blank);
  },

  async "what was typed before hydration is kept and read"(user) {
    const hydrate = await user.openUnhydrated("/ssr/signup");
    await user.click(named("news"));
    await user.type(named("note"), "early");
    await user.type(fullName, "Sam");
    await hydrate();
    const typed = { news: true, note: "early" };
    await user.expectJson("#values", { ...blank, ...typed, name: "Sam" });

    await user.keys("ple");
    await user.click("#save");
    await expectSubmitted(user, { ...typed, name: "Sample" });
  },

  // Firefox refills controls after a reload, and the others do not.
  async "the values agree with what the browser restores after a reload"(user) {
    await user.open("/ssr/signup");
    await user.type(fullName, "Sample");
    await user.reload();
    const shown = await user.evaluate((css) => document.querySelector(css).value, fullName);
    await user.expectJson("#values", shown ? { ...blank, name: "Sample" } : blank);
  },
};
