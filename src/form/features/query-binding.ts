import { isEqual } from "../../base/equal.js";
import type { Entry } from "../../base/raw.js";
import type { Values } from "../../base/values.js";
import { outermost, type Place, topDestOf } from "../../shape/locate.js";
import { isSecret } from "../../shape/structure.js";
import { isSameQuery } from "../../url/browser.js";
import {
  changesOfPatch,
  clearAll,
  entriesByDest,
  paramOfKey,
  readQuery,
} from "../../url/query-values.js";
import {
  applyChanges,
  type Change,
  type QueryWriteOptions,
  type UrlStore,
} from "../../url/url-store.js";
import type { ControlState } from "../controls/control-state.js";
import { controlsFor } from "../controls/controls-for.js";
import { fill, setValue } from "../store/commands.js";
import type { Extension } from "../store/extension.js";
import type { FormStore } from "../store/form-store.js";
import type { Resets } from "../store/resets.js";
import { placeOf, type Texts, textsWithin } from "../values/texts.js";
import {
  changesOf,
  changesOfEdit,
  entriesOfForm,
  hasPassword,
  outerValueWith,
  wrongDests,
} from "./query-edits.js";
import { errorsOfQuery, formEntriesOfQuery, textsOfQuery } from "./query-texts.js";

/** How a form writes to the URL. */
export interface BindingOptions<Dest = string> extends QueryWriteOptions {
  /** Params to take out of the URL when an edit changes it, such as the page number. */
  clearOnEdit?: readonly Dest[];
}

/** Keeps a form and the URL in step, in both directions. Dests here are top-level ones. */
export class QueryBinding implements Extension {
  /** Commands that wait for `start`: from children's effects, or made while another page shows. */
  private readonly waiting: (() => void)[] = [];
  private options: BindingOptions = {};
  /** The scan of a form that comes back finds what was filled meanwhile, which is no edit. */
  private isAttaching = false;
  /** The URL's count of traversals at the last edit. */
  private traversals = 0;
  /** The page that the form was last started on. */
  private page: string | undefined;
  /** Dests whose valid values were kept out of the URL, because of a rule over several. */
  private heldBack: string[] = [];
  /** Dests that changed in the URL while the form was hidden. */
  private readonly outdated = new Set<string>();
  /** What a `reset()` with no values goes back to. */
  private resetValues: Values = {};

  constructor(
    private readonly store: FormStore,
    private readonly url: UrlStore,
    /** The query that the form shows, or has last written. */
    private shown: string,
  ) {}

  /** Joins the two, until the function it gives is called. */
  start(): () => void {
    const { store, url } = this;
    const isFirst = this.page === undefined;
    this.page = url.page();
    store.extensions.add(this);
    const unsubscribe = url.subscribe(this.follow);
    store.sync.all();
    this.catchUp(isFirst);
    for (const command of this.waiting.splice(0)) command();
    return () => {
      unsubscribe();
      store.extensions.delete(this);
    };
  }

  /** The form's ref. The `<form>` can come and go, or be hidden, while its hook runs on. */
  readonly attach = (form: HTMLFormElement | null): void => {
    this.isAttaching = true;
    this.store.attach(form);
    this.isAttaching = false;
    if (form && this.store.extensions.has(this)) this.catchUp(false);
  };

  configure(options: BindingOptions): void {
    this.options = options;
  }

  /** A param with no control, such as the page number, goes straight to the URL. */
  readonly setValue = (dest: string, value: unknown): void => {
    const { store } = this;
    if (this.mustWait()) return void this.waiting.push(() => this.setValue(dest, value));
    const place = placeOf(store.plan, dest);
    const top = outermost(place).dest;
    const isInForm = this.isLive()
      ? place.parent || this.hasControl(dest)
      : isSecret(place.param.type) || hasPassword(store, dest);
    if (isInForm) return setValue(store, dest, value);
    const { values } = readQuery(store.plan, this.url.getSearch(), true);
    const patch = { [top]: outerValueWith(values, place, value ?? null) };
    this.write(changesOfPatch(store.plan, patch), [top], this.atOnce());
    this.refill([top]);
  };

  /** A hidden form gets no `reset` event, so then the URL is reset from here. */
  readonly reset = (...call: Parameters<Resets["reset"]>): void => {
    const { store } = this;
    if (this.mustWait()) return void this.waiting.push(() => this.reset(...call));
    if (call[1]?.keepEdits) {
      // The URL stands in for defaults, so the values go there.
      const edited = Object.keys(store.state.dirty).map((dest) => topDestOf(store.plan, dest));
      for (const [dest, value] of Object.entries(call[0] ?? {}))
        if (!edited.includes(dest)) this.setValue(dest, value);
      return;
    }
    this.resetValues = (call[0] as Values | undefined) ?? this.resetValues;
    store.resets.reset(...call);
    if (this.isLive()) return;
    const valueOf = (dest: string): unknown =>
      hasPassword(store, dest) ? null : (this.resetValues[dest] ?? null);
    const dests = this.allDests();
    const patch = Object.fromEntries(dests.map((dest) => [dest, valueOf(dest)]));
    this.write(changesOfPatch(store.plan, patch), dests, this.atOnce());
    this.refill(dests);
  };

  /** Writes all that a valid submit sends, the button's own value too, with no delay. */
  submit(values: Values, submitter: { name: string } | null): void {
    const { store } = this;
    const pressed = this.destOfButton(submitter);
    const dests = this.allDests().filter((dest) => dest === pressed || this.hasControl(dest));
    const changes = changesOf(store.plan, entriesOfForm(store, values, dests));
    this.write(changes, pressed ? [pressed] : [], this.atOnce());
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
    if (this.isAttaching) return;
    const { store } = this;
    const edited = dests.map((dest) => topDestOf(store.plan, dest));
    this.traversals = this.url.traversals;
    this.write(this.changesOfForm(edited), edited, this.options);
  }

  onReset(): void {
    if (!this.isLive()) return;
    const { store } = this;
    this.heldBack = [];
    this.write(clearAll(store.plan), [], this.atOnce());
    store.sync.all();
    // These come from `reset(values)`.
    const given = store.values.defaults.given
      .entries()
      .map(([dest]) => topDestOf(store.plan, dest));
    this.write(this.changesOfForm(given), given, this.atOnce());
  }

  /** Makes the form and the URL agree, after a time in which they could not hear each other. */
  private catchUp(isFirst: boolean): void {
    // What was typed before hydration is newer than the URL.
    const typed = isFirst ? this.editedDests() : [];
    this.show(this.url.getSearch(), (dest) => typed.includes(dest));
    // A widget or a list can be edited while it is hidden, too.
    const edited = this.editedDests();
    const options = { ...this.atOnce(), history: "replace" } as const;
    if (edited.length > 0) this.write(this.changesOfForm([]), edited, options);
  }

  /** The changes for the dests `edited`, and for earlier edits that have only now become valid. */
  private changesOfForm(edited: readonly string[]): Change[] {
    const earlier = [...this.editedDests(), ...this.heldBack];
    const { changes, heldBack } = changesOfEdit(this.store, this.url.getSearch(), edited, earlier);
    this.heldBack = heldBack;
    return changes;
  }

  /** Writes what the form itself has changed, at the dests `edited`. */
  private write(changes: Change[], edited: readonly string[], options: QueryWriteOptions): void {
    const { url, store } = this;
    const before = url.getSearch();
    if (isSameQuery(before, applyChanges(changes, before))) return url.write(changes, options);
    // Not from `before`, which may hold news that the form has yet to show.
    const shown = applyChanges(changes, this.shown);
    const hasOtherErrors = this.replaceErrors(shown, []);
    this.shown = shown;
    const stale = this.options.clearOnEdit?.filter((dest) => !edited.includes(dest)) ?? [];
    const patch = Object.fromEntries(stale.map((dest) => [dest, null]));
    url.write([...changes, ...changesOfPatch(store.plan, patch)], options);
    if (hasOtherErrors) store.publish();
  }

  /** Shows the URL's values at `dests`, which a command has written without their controls. */
  private refill(dests: readonly string[]): void {
    if (this.isLive()) return void this.store.sync.all();
    for (const dest of dests) this.outdated.add(dest);
    this.follow();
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
    const { store, outdated } = this;
    if (search === this.shown && outdated.size === 0) return;
    const before = entriesByDest(store.plan, this.shown);
    const after = entriesByDest(store.plan, search);
    const dests = this.allDests().filter(
      (dest) =>
        outdated.has(dest) || (!isEqual(before.get(dest), after.get(dest)) && !isKept(dest)),
    );
    // A hidden form's controls are filled once more when it shows.
    if (this.isLive()) outdated.clear();
    else for (const dest of dests) outdated.add(dest);
    this.heldBack = this.heldBack.filter((dest) => !dests.includes(dest));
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

  /** Whether the `<form>` is in the page and its events are heard: no `<Activity>` hides it. */
  private isLive(): boolean {
    return !!this.store.form && this.store.extensions.has(this);
  }

  /** A form that is stopped writes only to the page that it was on. */
  private mustWait(): boolean {
    return !this.store.extensions.has(this) && this.page !== this.url.page();
  }

  private atOnce(): QueryWriteOptions {
    return { ...this.options, debounce: 0 };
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
