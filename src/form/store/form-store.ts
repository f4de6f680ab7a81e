import { isEqual, keepUnchanged } from "../../base/equal.js";
import { Entries, type Entry } from "../../base/raw.js";
import type { Values } from "../../base/values.js";
import type { Fault } from "../../parser/faults.js";
import type { Plan } from "../../parser/model.js";
import { collectErrors, type Result } from "../../parser/parse.js";
import { isWithin, locate, type Place } from "../../shape/locate.js";
import { errorId, markWrong } from "../controls/aria.js";
import { FormControls, type Group, type Member } from "../controls/control-index.js";
import type { Watcher } from "../controls/watch-form.js";
import { AsyncChecks } from "../validation/async-checks.js";
import { LiveParse } from "../validation/live-parse.js";
import { culpritsOf, type Shown, ShownErrors } from "../validation/shown-errors.js";
import { Defaults } from "../values/defaults.js";
import type { Part } from "../values/dynamic-field.js";
import type { Texts } from "../values/texts.js";
import { faceFor } from "./focus.js";
import { type FormOptions, parseOptionsOf } from "./form-options.js";
import { Listeners } from "./listeners.js";

const DEFAULT_DEBOUNCE = 250;

/** What drafts and addresses hook into. */
export interface Extension {
  onEdit?(dests: readonly string[]): void;
  onReset?(): void;
  onSubmitted?(): void;
  /** Entries for params that have no control. */
  entries?(): Entry[];
  /** What a control that appears late is to show, in place of its default. */
  textsAt?(place: Place): Texts | undefined;
}

/** A form's state: all that is derived from its controls. The controls hold the values. */
export class FormStore {
  form: HTMLFormElement | undefined;
  watcher: Watcher | undefined;
  isSubmitting = false;
  submitCount = 0;
  /** While the library itself writes to controls, their events are no edits. */
  isWriting = false;
  /** Whether a rule threw in the last parse. */
  hasCrashed = false;
  /** Set when the first wrong control could not take the focus yet. */
  owesFocus = false;
  readonly listeners = new Listeners();
  readonly controls = new FormControls();
  readonly defaults = new Defaults();
  readonly shown = new ShownErrors();
  readonly parts = new Set<Part>();
  readonly extensions = new Set<Extension>();
  readonly checks = new AsyncChecks({
    onAnswer: () => this.publish(),
    onError: (error) => this.report(error),
  });

  private readonly live = new LiveParse();
  private isParsed = false;

  private marked = new Map<Element, string>();
  private cache: { values?: Values; dirty?: Flags; touched?: Flags } = {};
  private readonly last: typeof this.cache = {};

  constructor(
    public plan: Plan,
    public options: FormOptions & { id: string },
  ) {}

  /** The live parse. Before there is a DOM, it is that of the defaults. */
  get parsed(): LiveParse {
    if (!this.isParsed) this.parse();
    return this.live;
  }

  /** The live parse with its containers up to date. That takes a pass over them, so it is put off. */
  get rebuilt(): LiveParse {
    if (this.live.isStale) this.parse();
    return this.parsed;
  }

  get faults(): Fault[] {
    return [...this.parsed.faults, ...this.checks.faults()];
  }

  get values(): Values {
    return (this.cache.values ??= this.last.values =
      keepUnchanged(this.last.values, this.rebuilt.values));
  }

  get result(): Result<Values> {
    const found = collectErrors(this.faults);
    return { success: found.issues.length === 0, data: this.values, ...found };
  }

  get isValid(): boolean {
    const hasFaults =
      this.parsed.faults.length + this.checks.faults().length + this.shown.outside.size > 0;
    return !hasFaults && !this.hasCrashed && !this.checks.isInDoubt();
  }

  get dirty(): Flags {
    const changedLists = (): string[] =>
      [...this.parts].filter((part) => part.isDirty()).map(({ dest }) => dest);
    return (this.cache.dirty ??= this.flags("dirty", isDirty, changedLists()));
  }

  get touched(): Flags {
    return (this.cache.touched ??= this.flags("touched", (member) => member.isTouched));
  }

  /** All that the form sends. */
  entries(): Entries {
    const entries = this.form ? this.controls.entries() : new Entries();
    const others = this.form
      ? [...this.extensions].flatMap((extension) => extension.entries?.() ?? [])
      : this.defaults.entries(this.plan);
    for (const [name, value] of others) entries.add(`.${name}`, value);
    return entries;
  }

  /** Parses again. If only one `group` has changed, that alone may be enough: then gives true. */
  parse(group?: Group): boolean {
    this.isParsed = true;
    this.hasCrashed = false;
    let isAlone = false;
    try {
      const isOnlyGroup =
        group?.place && this.controls.byDest.get(group.dest)?.length === group.members.length;
      isAlone = !!isOnlyGroup && this.live.parseOne(group.place!, group.values);
      if (!isAlone) this.live.parse(this.plan, this.entries(), parseOptionsOf(this.options));
    } catch (error) {
      this.hasCrashed = true;
      this.report(error);
    }
    if (this.form) {
      const isEdited = (dest: string): boolean =>
        culpritsOf(this.controls, dest).members.some((member) => member.isEdited);
      this.checks.update(this.live.pending, isEdited, this.options.debounce ?? DEFAULT_DEBOUNCE);
    }
    return isAlone;
  }

  /** Makes the next parse start from nothing. */
  forgetParse(): void {
    this.live.forget();
  }

  /** Works out which errors show, and tells listeners: all of them, or those of one `place`. */
  publish(place?: Place): void {
    this.cache = {};
    // The errors wait as well as the news, or a render for some other reason would show them.
    this.listeners.whenFree(() => {
      const faults = this.form ? this.faults : [];
      if (faults.length + this.shown.list.length > 0 || !place) this.showErrors(faults);
      this.listeners.notify(place);
    });
  }

  /** Puts ARIA on the wrong controls. React may rewrite it, so this also runs after a render. */
  mark(): void {
    const wrong = new Map<Element, string>();
    for (const { host, members } of this.shown.list) {
      for (const member of host ? members : []) {
        const face = faceFor(this, member);
        if (face?.setAttribute) wrong.set(face as Element, errorId(this.options.id, host!));
      }
    }
    markWrong(wrong, this.marked);
    this.marked = wrong;
  }

  widgetOver(dest: string): Part | undefined {
    for (const part of this.parts) if (part.face && isWithin(dest, part.dest)) return part;
  }

  /** Whether an error has no control that people could use to mend it. */
  isOrphan({ members }: Shown): boolean {
    const isUsable = (member: Member): boolean =>
      member.isEnabled &&
      (member.control.type !== "hidden" || !!this.widgetOver(member.group.dest));
    return !!this.form && !members.some(isUsable);
  }

  report(error: unknown): void {
    const { onError } = this.options;
    if (onError) onError(error);
    else if (typeof reportError === "function") reportError(error);
    else console.error(error);
  }

  /** Runs one of the user's handlers. */
  guard(handler: () => void): void {
    try {
      handler();
    } catch (error) {
      this.report(error);
    }
  }

  private showErrors(faults: Fault[]): void {
    this.shown.update(faults, this.controls, (shown) => {
      if (!this.isOrphan(shown)) return;
      const label = locate(this.plan, shown.dest, "dest")?.param.options.label;
      return `${label ?? shown.dest}: ${shown.message}`;
    });
    this.mark();
  }

  private flags(
    key: "dirty" | "touched",
    test: (member: Member) => boolean,
    others: string[] = [],
  ): Flags {
    const flags = Object.create(null) as Flags;
    for (const member of this.controls.members.values())
      if (test(member)) flags[member.group.dest] = true;
    for (const dest of others) flags[dest] = true;
    return (this.last[key] = keepUnchanged(this.last[key], flags));
  }
}

type Flags = Record<string, true>;

export function isDirty({ isEdited, state, baseline }: Member): boolean {
  return isEdited && !isEqual(state, baseline);
}
