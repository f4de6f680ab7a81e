// What a person does with a widget of each kind, and what they see in it.
import { existsSync } from "node:fs";
import { fruits, kinds } from "./kinds.js";
import { builtPages } from "./prepare.js";

export const press = (page, name) => page.getByRole("button", { name, exact: true }).click();

/** Loads a kit's page. Nothing is served: its one script goes into a blank page. */
export async function load(page, kit) {
  await page.setContent("<!doctype html><body></body>");
  const styles = `${builtPages}/${kit}.css`;
  if (existsSync(styles)) await page.addStyleTag({ path: styles });
  await page.addScriptTag({ path: `${builtPages}/${kit}.js` });
}

export async function choose(page, opener, names) {
  await opener.click({ force: true });
  for (const name of names) {
    const option = page.locator("[role=option],.ant-select-item-option,md-select-option,wa-option");
    await option.filter({ hasText: name, visible: true }).last().click();
  }
  if (names.length > 1) await page.keyboard.press("Escape");
}

const openerIn = (widget) =>
  widget
    .locator("[role=combobox],[aria-haspopup],md-outlined-select")
    .filter({ visible: true })
    .first();

async function typeInto(page, input, text) {
  await input.click();
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.type(text);
  await page.keyboard.press("Tab");
}

/** Gives the widget the `second` value of its kind. */
export async function enter(page, kind) {
  const widget = page.locator("#widget");
  const input = widget.locator("input:not([aria-hidden])").filter({ visible: true }).first();
  const { second } = kinds[kind];
  if (kind === "select" || kind === "multi") {
    const shown = [await look(page, kind)].flat();
    const missing = [second].flat().filter((fruit) => !shown.includes(fruit));
    await choose(page, openerIn(widget), missing);
    if (kind === "multi" && missing.length === 1) await page.keyboard.press("Escape");
  } else if ((await widget.locator("wa-radio").count()) > 0) {
    await widget.getByText(second).click();
  } else if (kind === "box" || kind === "radios") {
    await widget
      .locator(TICKS)
      .nth(kind === "box" ? 0 : 1)
      .press("Space");
  } else if (kind === "slider") {
    await widget.getByRole("slider").press("End");
  } else if (kind === "date" && (await widget.getByRole("spinbutton").count()) > 0) {
    const [year, month, day] = second.split("-");
    for (const [name, digits] of Object.entries({ month, day, year })) {
      await widget.getByRole("spinbutton", { name }).click();
      await page.keyboard.type(digits);
    }
    await page.keyboard.press("Tab");
  } else {
    await typeInto(page, input, String(second));
    await page.keyboard.press("Escape");
  }
}

const TICKS =
  "[role=checkbox],[role=switch],[role=radio],md-radio,input:is([type=checkbox],[type=radio]):not([aria-hidden],[hidden])";

/** Runs in the page. Kits that hide their input draw the tick from a state, which a wrapper tells. */
function readTicks(ticks) {
  return ticks.map((tick) => {
    const wrapper = tick.closest(".MuiButtonBase-root,.ant-checkbox,.ant-radio,label[data-rac]");
    if (wrapper) return wrapper.matches("[class*=-checked],[data-selected]");
    return tick.getRootNode().host?.selected ?? tick.checked ?? tick.ariaChecked === "true";
  });
}

/** Runs in the page. Gives the words that show in the widget, but for its list of options. */
function readWords(widget) {
  const wordsIn = (node) => {
    if (node.nodeType === Node.TEXT_NODE) return node.data;
    const isCarrier =
      "input[aria-hidden],[aria-hidden]:has(select),[aria-live],[role=log],[id$=live-region]";
    const isOptions = "[role=listbox],[role=option],wa-option,md-select-option,style";
    if (!node.matches || node.matches(`${isCarrier},${isOptions}`)) return "";
    if (getComputedStyle(node).display === "none") return "";
    if (node.localName === "input") return node.value;
    return [...(node.shadowRoot?.childNodes ?? []), ...node.childNodes].map(wordsIn).join(" ");
  };
  return wordsIn(widget);
}

/** The value that the widget shows. */
export async function look(page, kind) {
  const widget = page.locator("#widget");
  if (kind === "box" || kind === "radios") {
    const ticks = await widget.locator(TICKS).evaluateAll(readTicks);
    return kind === "box" ? ticks[0] : (fruits[ticks.indexOf(true)] ?? null);
  }
  if (kind === "slider") {
    const slider = widget.getByRole("slider");
    return slider.evaluate((thumb) => Number(thumb.ariaValueNow ?? thumb.ariaValueText));
  }
  const words = await widget.evaluate(readWords);
  const { first, second } = kinds[kind];
  if (kind === "amount") return Number(words.replace(/\D/g, "")) || null;
  if (kind === "date")
    return [first, second].find((day) => words.includes(day.slice(0, 4))) ?? null;
  const shown = fruits.filter((fruit) => words.includes(fruit));
  return kind === "multi" ? shown : (shown[0] ?? null);
}

/** The value that the form would send. A wrong one counts as none. */
export function held(page, kind) {
  return page.evaluate((empty) => window.form.values.pick ?? empty, kinds[kind].empty);
}

export const isDirty = (page) => page.evaluate(() => window.form.isDirty);

/** Whether the focus is on a part of the widget that people use, and that part says that it is wrong. */
export function isFocusOnWrong(page) {
  return page.evaluate(() => {
    const part = document.activeElement;
    return (
      part.matches("#widget :not([aria-hidden=true],[aria-hidden=true] *)") &&
      (part.ariaInvalid ?? part.closest("wa-radio-group")?.ariaInvalid) === "true"
    );
  });
}
