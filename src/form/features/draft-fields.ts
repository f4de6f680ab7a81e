import type { Entry } from "../../base/raw.js";
import { isWithin, locate, type Place } from "../../shape/locate.js";
import { holds, isSecret, listOf } from "../../shape/structure.js";
import type { ControlState } from "../controls/control-state.js";
import { holdsSecretText } from "../controls/control.js";
import { controlsFor } from "../controls/controls-for.js";
import { unofferedBy } from "../controls/offers.js";
import { fill } from "../store/commands.js";
import type { FormStore } from "../store/form-store.js";
import { contentsWithin, isRepeatedItem } from "../values/contents.js";
import { patternOf } from "../values/mounting.js";
import { addParamDefaults, type Texts, textsOf } from "../values/texts.js";

/** What each name's controls held. */
export type Fields = Map<string, string[]>;

function isPrivate({ param: { type } }: Place): boolean {
  // A list of rows may hold a file among other things. A list of files holds nothing else.
  const own = type.structure?.kind === "list" ? type.structure.item.type : type;
  return isSecret(type) || (!own.nested && holds(own, ({ input }) => input?.type === "file"));
}

/** The fields of one draft: which of a form's may be stored, and how they get there and back. */
export class DraftFields {
  readonly #store: FormStore;
  readonly #fields: Fields;
  /** The fields that have had a secret's control, in any row. They may be unmounted by now. */
  readonly #unsafe = new Set<string>();

  constructor(store: FormStore, fields: Fields) {
    this.#store = store;
    this.#fields = fields;
    this.noteControls(store.controls.states.values());
  }

  get all(): [name: string, texts: string[]][] {
    return [...this.#fields];
  }

  noteControls(states: Iterable<ControlState>): void {
    for (const { control, group } of states)
      if (control.type === "file" || holdsSecretText(control))
        this.#unsafe.add(patternOf(group.dest));
  }

  clear(): void {
    this.#fields.clear();
    this.#store.values.remembered.reset();
  }

  /** With `isOverEdits` it also replaces what was typed. Otherwise that is newer than the draft. */
  restore(isOverEdits: boolean): void {
    const store = this.#store;
    const { plan, controls, values } = store;
    // What waits for a later step belongs to the draft of the old key.
    if (isOverEdits && !values.keepsUnmounted) values.held.reset();
    const texts = this.#textsOf(this.#fields);
    for (const dest of new Map(texts).keys())
      if (this.#wholeOver(values.placeAt(dest)) === dest) addParamDefaults(plan, texts, dest);
    values.remembered.reset();
    values.remembered.add(texts);
    for (const [dest, items] of texts) {
      const own = controls.byDest.get(dest)?.map(({ control }) => control) ?? [];
      const isSingleChoice = /^(select-one|radio)$/.test(own[0]?.type ?? "");
      const isGone =
        isSingleChoice && unofferedBy(own, items, values.placeAt(dest)?.param.type).length > 0;
      const isOlder =
        !isOverEdits &&
        controlsFor(controls, dest).states.some(({ group }) => values.edits.has(group.dest));
      // A field whose saved choice is not on offer keeps what it shows.
      if (isGone || isOlder) texts.delete(dest);
      if (isGone && !isOlder && own[0]!.type !== "radio") values.writer.awaitOptions(dest, items);
    }
    if (texts.size > 0) fill(store, [...texts.keys()], texts, "restore");
  }

  /** Lays the edited `dests` over the fields, which keep the steps that are not mounted. */
  capture(dests: readonly string[]): void {
    const store = this.#store;
    const { values, controls } = store;
    const captured: Fields = new Map();
    const take = (dest: string): void => {
      const place = values.placeAt(dest);
      if (!place || !this.#isKept(place) || !values.counts(dest)) return;
      const texts = values.textsAt(dest)!.map((text) => (typeof text === "string" ? text : ""));
      if (controls.byDest.has(dest) || !isRepeatedItem(store, place))
        captured.set(this.#nameOf(place), texts);
    };

    // Rows only make sense together, so a list is saved whole, and after that field by field.
    const wholes = new Set<string>();
    for (const dest of dests) {
      const place = values.placeAt(dest);
      const outer = this.#wholeOver(place);
      const isSaved = controls.byDest.has(dest) && !!place && this.#fields.has(this.#nameOf(place));
      if (outer && (values.dynamic?.at(dest) || !isSaved)) wholes.add(outer);
      else if (values.textsAt(dest)) take(dest);
    }
    for (const outer of wholes) {
      const { name } = values.placeAt(outer)!;
      for (const old of this.#fields.keys()) if (isWithin(old, name)) this.#fields.delete(old);
      values.remembered.drop([outer]);
      const inner = (values.dynamic?.all ?? []).map(({ dest }) => dest);
      for (const dest of [outer, ...inner.filter((one) => isWithin(one, outer))]) {
        const place = values.placeAt(dest);
        if (place && !isPrivate(place)) captured.set(place.name, []);
      }
      for (const dest of contentsWithin(store, outer).keys()) take(dest);
    }
    for (const [name, texts] of captured) this.#fields.set(name, texts);
    values.remembered.add(this.#textsOf(captured));
  }

  /** The name that a field's controls have, which may be `tags[]` for `tags`. */
  #nameOf({ dest, name }: Place): string {
    return this.#store.controls.byDest.get(dest)?.[0]!.group.name ?? name;
  }

  /** The dest of the outermost list or widget that holds `place`. */
  #wholeOver(place: Place | undefined): string | undefined {
    if (!place) return;
    const { values } = this.#store;
    const outer = this.#wholeOver(place.parent);
    if (outer) return outer;
    // A list in a tab that was never opened has no component, and yet has rows.
    const hasKeptRows = values.keepsUnmounted && !!listOf(place.param.type)?.item.isNested;
    return hasKeptRows || values.dynamic?.at(place.dest) ? place.dest : undefined;
  }

  #isKept(place: Place): boolean {
    const states = this.#store.controls.byDest.get(place.dest) ?? [];
    this.noteControls(states);
    if (isPrivate(place) || this.#unsafe.has(patternOf(place.dest))) return false;
    // A hidden input is the page's own (a token), unless it is a widget's value or a row's id.
    const isHidden = states.length > 0 && states.every(({ control }) => control.type === "hidden");
    return !isHidden || !!this.#wholeOver(place);
  }

  /** Those of `fields` that the form still has a place for, by dest. */
  #textsOf(fields: Fields): Texts {
    const { plan } = this.#store;
    const texts: Texts = new Map();
    for (const [name, items] of fields) {
      const place = locate(plan, name, "name");
      if (!place || !this.#isKept(place)) continue;
      texts.set(place.dest, []);
      const entries = items.map((text): Entry => [name, text]);
      for (const [dest, found] of textsOf(plan, entries)) texts.set(dest, found);
    }
    return texts;
  }
}
