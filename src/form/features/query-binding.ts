import { isEqual } from "../../base/equal.js";
import type { Entry } from "../../base/raw.js";
import type { Values } from "../../base/values.js";
import { outermost, type Place, topDestOf } from "../../shape/locate.js";
import { isSameQuery } from "../../url/browser.js";
import { clearEdit, entriesByDest, paramOfKey, patchEdit } from "../../url/query-values.js";
import type { UrlStore, Edit, QueryWriteOptions } from "../../url/url-store.js";
import type { ControlState } from "../controls/control-index.js";
import { controlsFor } from "../controls/controls-for.js";
import { fill, setValue } from "../store/commands.js";
import type { Extension } from "../store/extension.js";
import type { FormStore } from "../store/form-store.js";
import { type Texts, textsWithin } from "../values/texts.js";
import { editOfForm, wrongDests } from "./query-edits.js";
import { errorsOfQuery, formEntriesOfQuery, textsOfQuery } from "./query-texts.js";

/** How a form writes to the URL. */
export interface BindingOptions<Dest = string> extends QueryWriteOptions {
  /** Params to take out of the URL when an edit changes it, such as the page number. */
  clearOnEdit?: readonly Dest[];
}

/** Keeps a form and the URL in step, in both directions. Dests here are top-level ones. */
export class QueryBinding implements Extension {
  private store!: FormStore;
  /** Calls of `setValue` from children's effects, which run before `start`. */
  private readonly early: [dest: string, value: unknown][] = [];
  private options: BindingOptions = {};
  /** The URL's count of traversals at the last edit. */
  private traversals = 0;

  constructor(
    private readonly url: UrlStore,
    /** The query that the form shows, or has last written. */
    private shown: string,
  ) {}

  /** Joins the two, until the function it gives is called. */
  start(store: FormStore): () => void {
    const isFirst = !this.store;
    this.store = store;
    store.extensions.add(this);
    const unsubscribe = this.url.subscribe(this.follow);
    store.sync.all();
    // What was typed before hydration is newer than the URL.
    const typed = isFirst ? this.editedDests() : [];
    this.show(this.url.getSearch(), (dest) => typed.includes(dest));
    if (typed.length > 0) this.write(editOfForm(store, store.state.values, typed), typed, {});
    for (const [dest, value] of this.early.splice(0)) this.setValue(dest, value);
    return () => {
      unsubscribe();
      store.extensions.delete(this);
    };
  }

  configure(options: BindingOptions): void {
    this.options = options;
  }

  /** A param with no control, such as the page number, goes straight to the URL. */
  readonly setValue = (dest: string, value: unknown): void => {
    const { store } = this;
    if (!store) return void this.early.push([dest, value]);
    const isTopLevel = store.plan.slots.dest.has(dest);
    if (!isTopLevel || this.hasControl(dest)) return setValue(store, dest, value);
    this.write(patchEdit(store.plan, { [dest]: value }), [dest], { ...this.options, debounce: 0 });
    store.sync.all();
  };

  /** Writes all that a valid submit sends, the button's own value too, with no delay. */
  submit(values: Values, submitter: { name: string } | null): void {
    const pressed = this.destOfButton(submitter);
    const dests = this.allDests().filter((dest) => dest === pressed || this.hasControl(dest));
    const edit = editOfForm(this.store, values, dests);
    this.write(edit, pressed ? [pressed] : [], { ...this.options, debounce: 0 });
    this.url.flush();
  }

  /** Params with no control take their values from the URL. */
  entries(): Entry[] {
    const { plan, submission } = this.store;
    const pressed = this.destOfButton(submission.submitter);
    const dests = this.allDests().filter((dest) => dest !== pressed && !this.hasControl(dest));
    return formEntriesOfQuery(plan, this.shown, dests);
  }

  textsAt(place: Place): Texts | undefined {
    // A row that was just added is not in the URL, though another with its index may be.
    if (place.dest.includes("[") && place.parent) return;
    const texts = textsOfQuery(this.store.plan, this.shown, [outermost(place).dest]);
    return textsWithin(texts, place.dest);
  }

  onEdit(dests: readonly string[]): void {
    const { store } = this;
    const edited = dests.map((dest) => topDestOf(store.plan, dest));
    this.traversals = this.url.traversals;
    // An earlier edit may only now have become valid.
    const edit = editOfForm(store, store.state.values, [...edited, ...this.editedDests()]);
    this.write(edit, edited, this.options);
  }

  onReset(): void {
    const { store } = this;
    const options = { ...this.options, debounce: 0 };
    this.write(clearEdit(store.plan), [], options);
    store.sync.all();
    // These come from `reset(values)`.
    const given = [...store.values.defaults.given.keys()].map((dest) =>
      topDestOf(store.plan, dest),
    );
    this.write(editOfForm(store, store.state.values, given), given, options);
  }

  /** Writes what the form itself has changed, at the dests `edited`. */
  private write(edit: Edit, edited: readonly string[], options: QueryWriteOptions): void {
    const { url, store } = this;
    const before = url.getSearch();
    if (isSameQuery(before, edit(before))) return url.write(edit, options);
    // Not from `before`, which may hold news that the form has yet to show.
    const shown = edit(this.shown);
    const hasOtherErrors = this.replaceErrors(shown, []);
    this.shown = shown;
    url.write(edit, options);
    if (hasOtherErrors) store.publish();

    const stale = this.options.clearOnEdit?.filter((dest) => !edited.includes(dest)) ?? [];
    if (stale.length === 0) return;
    const patch = Object.fromEntries(stale.map((dest) => [dest, null]));
    url.write(patchEdit(store.plan, patch), options);
  }

  /** Shows what someone else changed in the URL. */
  readonly follow = (): void => {
    // Unfinished text under the caret exists nowhere else. Only the person's own Back replaces it.
    const isUnfinished = (dest: string): boolean =>
      this.traversals === this.url.traversals &&
      this.statesOf(dest).some(
        (state) => this.isEdited(state) && state.control.matches(":focus"),
      ) &&
      wrongDests(this.store).has(dest);
    this.show(this.url.getSearch(), isUnfinished);
  };

  /** Fills the fields whose params differ in `search`. The others stay as they are spelled. */
  private show(search: string, isKept: (dest: string) => boolean): void {
    if (search === this.shown) return;
    const { store } = this;
    const before = entriesByDest(store.plan, this.shown);
    const after = entriesByDest(store.plan, search);
    const dests = this.allDests().filter(
      (dest) => !isEqual(before.get(dest), after.get(dest)) && !isKept(dest),
    );
    for (const dest of dests) {
      store.shown.clearExternal(dest);
      for (const state of this.statesOf(dest)) store.flags.set(state, "revealed", false);
    }
    this.replaceErrors(search, dests);
    this.shown = search;
    fill(store, dests, textsOfQuery(store.plan, search, dests), "default");
  }

  /**
   * Goes from the shown query's errors to those of `search`, and gives whether any differ.
   * A rule over two params can make or fix an error at a dest that is not `refilled`.
   */
  private replaceErrors(search: string, refilled: readonly string[]): boolean {
    const { plan, shown } = this.store;
    const before = errorsOfQuery(plan, this.shown);
    const after = errorsOfQuery(plan, search);
    for (const dest of Object.keys(before))
      if (!Object.hasOwn(after, dest)) shown.setExternalAt(dest);
    for (const [dest, message] of Object.entries(after)) {
      const isNews = before[dest] !== message || refilled.includes(topDestOf(plan, dest));
      if (isNews) shown.setExternalAt(dest, message);
    }
    return !isEqual(before, after);
  }

  private allDests(): string[] {
    return this.store.plan.params.map(({ dest }) => dest);
  }

  private editedDests(): string[] {
    return this.allDests().filter((dest) =>
      this.statesOf(dest).some((state) => this.isEdited(state)),
    );
  }

  private isEdited({ group }: ControlState): boolean {
    return this.store.values.edits.has(group.dest);
  }

  private destOfButton(button: { name: string } | null | undefined): string | undefined {
    return button ? paramOfKey(this.store.plan, button.name)?.dest : undefined;
  }

  private statesOf(dest: string): readonly ControlState[] {
    return controlsFor(this.store.controls, dest).states;
  }

  private hasControl(dest: string): boolean {
    return !!this.store.values.dynamic?.at(dest) || this.statesOf(dest).length > 0;
  }
}
