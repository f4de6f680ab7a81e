import { joinKey } from "../../base/names.js";
import { tagOf } from "../../base/raw.js";
import type { Plan } from "../../parser/model.js";
import type { Place } from "../../shape/locate.js";
import { inputType, listOf } from "../../shape/structure.js";
import type { FormStore } from "../store/form-store.js";
import { patternOf } from "../values/mounting.js";
import { entriesOfValue, placeOf, type Texts, textsOf } from "../values/texts.js";
import { type Change, isChangeEvent, readChange } from "./change-events.js";
import { readTexts } from "./read-texts.js";
import { entriesOfState, type StateReader, Widget, type WidgetState } from "./widget.js";

/** The fields of each form that have been typed in. It outlasts their widgets, as their texts may. */
const typedIn = /* @__PURE__ */ new WeakMap<FormStore, Set<string>>();

/** Keeps the text of a single value, so that a draft or a step that returns has it as it was typed. */
const readWithText: StateReader = (plan, place, texts) => {
  const [text, other] = texts.get(place.dest) ?? [];
  const isOneText = typeof text === "string" && other === undefined;
  const isSingle = !place.param.isNested || !!listOf(place.param.type)?.separator;
  return { value: readTexts(plan, place, texts), text: isOneText && isSingle ? text : undefined };
};

function readText(plan: Plan, place: Place, text: string): unknown {
  return readTexts(plan, place, textsOf(plan, [[place.name, text]]));
}

/** Whether a string is a value of the param as it stands, such as a `localDate`'s "2027-12-25". */
function isValue(plan: Plan, place: Place, given: string): boolean {
  if (place.param.type.structure?.toText || place.param.isNested) return false;
  try {
    return readTexts(plan, place, textsOf(plan, entriesOfValue(place, given))) === given;
  } catch {
    // A type need not be able to write what is not its value.
    return false;
  }
}

/** The widget of a `<Control>`, whose props are spread on a kit's component and take what it gives. */
export class SpreadWidget extends Widget {
  constructor(store: FormStore, dest: string, plan: Plan) {
    super(store, dest, plan, readWithText);
  }

  /** What an input that shows `state` is to show. */
  textOf(place: Place, state: WidgetState): string {
    const [entry] = entriesOfState(place, { ...state, isIncomplete: false });
    return typeof entry?.[1] === "string" ? entry[1] : "";
  }

  /** The `value` that the kit's component is given for `state`. */
  shownValueOf(place: Place, state: WidgetState): unknown {
    const { value } = state;
    const { type } = place.param;
    if (typedIn.get(this.store)?.has(patternOf(place.dest))) {
      const text = this.textOf(place, state);
      return typeof value === "number" && String(value) === text ? value : text;
    }
    if (listOf(type)) return value ?? (listOf(type)!.yields === "set" ? new Set() : []);
    return value ?? (inputType(type).primitive === "boolean" ? false : null);
  }

  /** Takes a value, typed text or a change event. */
  readonly take = (first: unknown, ...rest: unknown[]): void => {
    const place = placeOf(this.store.plan, this.dest);
    const change: Change = isChangeEvent(first, place.param)
      ? readChange(first, rest, place.param, this.contents.value)
      : { given: first };
    const { isIncomplete = this.contents.isIncomplete } = change;
    this.edit({ text: undefined, isIncomplete, ...this.#stateOf(place, change) });
  };

  /** The browser's own reset, which follows, also changes the inputs that the component controls. */
  override reset(texts: Texts): void {
    super.reset(texts);
    this.#renderAgain();
    // After a click on a reset button, even that render comes too early: the event is still going on.
    const { event } = window;
    const renderLater = (): void => {
      this.#renderAgain();
      this.store.publish();
    };
    queueMicrotask(() => event?.type === "reset" && event.eventPhase && setTimeout(renderLater));
  }

  #renderAgain(): void {
    this.change({ ...this.contents }, "default", () => false);
  }

  #stateOf(place: Place, { given, isTyped }: Change): Partial<WidgetState> {
    const { plan } = this.store;
    const list = listOf(place.param.type);
    // An empty number field gives NaN.
    if (given == null || Number.isNaN(given)) return { value: null };
    // A number field may give a bigint for what a number cannot hold, and the type must refuse that.
    if (typeof given === "bigint") return this.#stateOf(place, { given: String(given) });
    const isText = typeof given === "string";
    if (list && !(isText && list.separator)) {
      const isMany = Array.isArray(given) || tagOf(given) === "Set";
      const itemPlace = placeOf(plan, joinKey(place.dest, 0));
      const items = [...(isMany ? (given as Iterable<unknown>) : given === "" ? [] : [given])].map(
        (item) =>
          typeof item !== "string" || isValue(plan, itemPlace, item)
            ? item
            : (readText(plan, itemPlace, item) ?? item),
      );
      return { value: list.yields === "set" ? new Set(items) : items };
    }
    if (!isText || (!isTyped && isValue(plan, place, given))) return { value: given };
    const value = readText(plan, place, given);
    const isBoolean = inputType(place.param.type).primitive === "boolean";
    if (isTyped || (given !== "" && !isBoolean && String(value) !== given)) {
      const dests = typedIn.get(this.store) ?? new Set();
      typedIn.set(this.store, dests.add(patternOf(place.dest)));
    }
    return { value, text: given };
  }
}
