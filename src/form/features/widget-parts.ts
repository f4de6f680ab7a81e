import { takeFocus } from "../controls/control.js";

/** What a widget's `ref` gives: an element, or a handle such as Ant Design's and react-select's. */
export interface FocusTarget {
  focus(): void;
}

const INPUTS =
  "input:not([type=hidden]),select,textarea,[contenteditable=true],[role=combobox],[role=slider]," +
  "[role=spinbutton],[role=textbox],[role=listbox],[role=radio],[role=checkbox],[role=switch]";
const OTHER_STOPS = "button,[tabindex]";

function isElement(value: unknown): value is HTMLElement {
  return (value as Node | undefined)?.nodeType === 1;
}

function isChosen(part: Element): boolean {
  return part.matches("[type=radio]:checked,[role=radio][aria-checked=true]");
}

/** The parts of `root` that people work, with a chosen radio first, as Tab would have it. */
function partsIn(root: HTMLElement): HTMLElement[] {
  const find = (selector: string): HTMLElement[] =>
    [...root.querySelectorAll<HTMLElement>(selector)].filter((part) => {
      const hidden = part.closest("[aria-hidden=true],[hidden]");
      return !hidden || !root.contains(hidden);
    });
  const inputs = find(INPUTS);
  const parts = inputs.length > 0 ? inputs : find(OTHER_STOPS);
  return [...parts.filter(isChosen), ...parts];
}

/** Finds what takes the focus and the ARIA in a widget, whose `ref` is often only a wrapper. */
export class WidgetParts {
  #target: FocusTarget | null = null;
  /** Where the focus went when a handle was last asked to take it. */
  #landing: Element | null = null;

  readonly ref = (target: FocusTarget | null): void => {
    this.#target = target;
  };

  get all(): Element[] {
    const target = this.#target;
    if (!target) return [];
    if (isElement(target)) return [target, ...partsIn(target)];
    const root = ["nativeElement", "controlRef"]
      .map((key): unknown => Reflect.get(target, key))
      .find(isElement);
    const known = root?.matches(INPUTS) ? [root] : root ? partsIn(root) : [];
    return this.#landing?.isConnected ? [...known, this.#landing] : known;
  }

  /** Gives whether the widget has the focus afterwards. */
  focus(): boolean {
    const target = this.#target;
    if (!target) return false;
    if (isElement(target)) {
      // A wrapper that only a script can focus is of less use than an input inside it.
      const parts =
        target.tabIndex < 0 ? [...partsIn(target), target] : [target, ...partsIn(target)];
      return parts.some(takeFocus);
    }
    const before = document.activeElement;
    target.focus();
    if (document.activeElement !== before) this.#landing = document.activeElement;
    // A handle may move the focus later, so there is no telling that it has failed.
    return true;
  }
}
