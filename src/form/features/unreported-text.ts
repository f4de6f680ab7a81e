// A warning for developers. Its call stands inside `inDevelopment`, so production has none of this.
import { warn } from "../../base/warn.js";
import type { FormStore } from "../store/form-store.js";
import { isNews } from "../store/warnings.js";
import type { Widget } from "./widget.js";

/** How long a kit may take, after a blur, to report the typed text or to take it away. */
const SETTLING_TIME = 300;

const watched = /* @__PURE__ */ new WeakMap<Element, Widget>();

/** Warns if a combobox is left showing typed text that it has not given to `onChange`. */
export function watchForUnreportedText(store: FormStore, widget: Widget): void {
  for (const part of widget.parts()) {
    if (!part.matches("input[role=combobox]")) continue;
    if (!watched.has(part)) watch(store, part as HTMLInputElement);
    watched.set(part, widget);
  }
}

function watch(store: FormStore, input: HTMLInputElement): void {
  const read = () => ({ text: input.value, contents: watched.get(input)!.contents });
  let atFocus: ReturnType<typeof read> | undefined;
  const check = (): void => {
    const isLeft = input.isConnected && !input.matches(":focus,[aria-expanded=true]");
    const { text, contents } = read();
    if (!isLeft || !text || text === atFocus?.text || contents !== atFocus?.contents) return;
    const { dest } = watched.get(input)!;
    if (!isNews(store, "unreported", dest)) return;
    warn(
      "a-widget-shows-one-value-and-sends-another",
      `the widget for '${dest}' shows typed text that it has not given to onChange, so that text is not sent. Have it report or clear the text on blur, as autoSelect does for MUI's Autocomplete.`,
    );
  };
  input.addEventListener("focus", () => (atFocus = read()));
  input.addEventListener("blur", () => setTimeout(check, SETTLING_TIME));
}
