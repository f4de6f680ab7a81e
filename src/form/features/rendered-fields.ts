import { isEqual } from "../../base/equal.js";
import { coveredBy } from "../../base/names.js";
import { isWithin } from "../../shape/locate.js";
import type { FormStore } from "../store/form-store.js";
import { contentsWithin } from "../values/contents.js";
import type {
  Cause,
  DefaultsChange,
  DynamicField,
  DynamicFields,
} from "../values/dynamic-field.js";
import type { Move } from "../values/text-table.js";
import { placeOf, type Texts, textsWithin } from "../values/texts.js";
import { FieldsByDest } from "./fields-by-dest.js";
import type { RenderedField } from "./rendered-field.js";
import { areSameRows, indexIn } from "./row-texts.js";

type Field = RenderedField<unknown> & DynamicField;

/** The lists, dicts and widgets of one form. */
export class RenderedFields implements DynamicFields {
  readonly #store: FormStore;
  readonly #fields = new FieldsByDest<Field>();
  readonly #dropped = new WeakSet<Field>();
  /** Lists that a render has made and no effect has joined yet, for other hooks of that render. */
  readonly #fresh = new Map<string, Field>();
  /** The fields of this commit whose effects have run. */
  readonly #committed = new Set<Field>();

  private constructor(store: FormStore) {
    this.#store = store;
  }

  static of(store: FormStore): RenderedFields {
    return store.values.withDynamic(() => new RenderedFields(store)) as RenderedFields;
  }

  get all(): DynamicField[] {
    return [...this.#fields.all];
  }

  get isRendering(): boolean {
    return !!this.#find((field) => field.isRendering);
  }

  /** The field of a `kind` that all hooks for `dest` share. */
  share<Kind extends Field>(dest: string, kind: Kind["kind"], create: () => Kind): Kind {
    const isMatch = (field?: Field): boolean => field?.dest === dest && field.kind === kind;
    const known = this.#fields.at(dest).find(isMatch) ?? this.#fresh.get(dest);
    if (isMatch(known)) return known as Kind;
    const field = create();
    this.#fresh.set(dest, field);
    // React may throw this render away, and the field would miss every command until the next.
    queueMicrotask(() => this.#fresh.get(dest) === field && this.#fresh.delete(dest));
    return field;
  }

  /** Whether a field has gone along with the row that it was in. */
  hasDropped(field: Field): boolean {
    return this.#dropped.has(field);
  }

  add(field: Field): void {
    if (!this.hasDropped(field)) this.#fields.add(field);
    this.#fresh.delete(field.dest);
  }

  delete(field: Field): void {
    this.#fields.delete(field);
  }

  /** Called when a field has gone to another dest. */
  noteMove(): void {
    this.#fields.noteNewDest();
  }

  /** Called once a hook has rendered its field's latest contents. The fields of a commit share one scan. */
  noteCommit(field: Field): void {
    if (!field.isUnread) return;
    const committed = this.#committed.add(field);
    const isAwaited = (other: Field): boolean =>
      !committed.has(other) && other.isRendering && other.isUnread;
    // The last of them reads for all. Should its effect never run, a microtask does.
    // So too if the events of a write have made React render: half a command must not be read.
    const isMidCommand = this.#store.values.writer.isWriting;
    if (isMidCommand || this.#find(isAwaited)) queueMicrotask(() => this.#settle());
    else this.#settle();
  }

  at(dest: string): DynamicField | undefined {
    return this.#fields.at(dest)[0];
  }

  widgetOver(dest: string): DynamicField | undefined {
    return this.#fields.over(dest, (field) => field.kind === "widget");
  }

  listOver(dest: string): DynamicField | undefined {
    return this.#fields.over(
      dest,
      (field) => field.kind === "list" && indexIn(field.dest, dest) >= 0,
    );
  }

  isAhead(dest: string): boolean {
    return !!this.#fields.over(dest, (field) => field.isAhead);
  }

  isPastLastRow(dest: string): boolean {
    return !!this.#fields.over(
      dest,
      (field) => field.kind === "list" && indexIn(field.dest, dest) >= field.keys!.length,
    );
  }

  fill(dests: readonly string[], texts: Texts, cause: Cause, source?: DynamicField): void {
    const isCovered = coveredBy(dests);
    for (const field of this.#outermostFirst()) {
      if (field === source) continue;
      if (isCovered(field.dest)) field.fill(textsWithin(texts, field.dest), cause);
      else if (field.kind === "widget" && dests.some((dest) => isWithin(dest, field.dest))) {
        const now = contentsWithin(this.#store, field.dest);
        const rest = [...now].filter(([dest]) => !isCovered(dest));
        field.fill(new Map([...rest, ...textsWithin(texts, field.dest)]), cause);
      }
    }
  }

  takeDefaults(change: DefaultsChange): string[] {
    const { defaults, saves } = this.#store.values;
    const reshaped = [...this.#fields.all].filter((field) => this.#hasUnsavedKeys(field, change));
    const unsaved = [...change.unsaved, ...reshaped.map(({ dest }) => dest)];
    const whole: string[] = [];
    for (const field of this.#outermostFirst()) {
      const { dest } = field;
      if (whole.some((outer) => isWithin(dest, outer))) continue;
      const next = this.#defaultsOf(field);
      const inside = unsaved.filter((other) => isWithin(other, dest));
      if (inside.length === 0) field.fill(next, "default");
      else if (field.kind === "widget") whole.push(dest);
      else if (!this.#canMerge(field, next, inside, change)) {
        // An index no longer means the same row on both sides, so the list keeps its old defaults.
        whole.push(dest);
        defaults.putBack(dest, change.before);
        if (reshaped.includes(field) && !field.isDirty()) field.rebase(next);
        continue;
      }
      field.rebase(next);
      saves.forget(field);
    }
    return whole;
  }

  reset(): void {
    for (const field of this.#outermostFirst()) field.reset(this.#defaultsOf(field));
  }

  /** Moves all that the form keeps by dest, but for the defaults, which may be new already. */
  renumber(move: Move): void {
    const { values, flags, shown } = this.#store;
    const { rename } = move;
    values.renumber(move);
    for (const owner of [flags, shown]) owner.renumber(rename);
    for (const field of this.#fields.all) {
      const dest = rename(field.dest);
      if (dest) field.moveTo(dest);
      else {
        this.delete(field);
        this.#dropped.add(field);
      }
    }
  }

  #settle(): void {
    const unread = [...this.#committed].filter((field) => field.isUnread);
    this.#committed.clear();
    const finishers = unread.map((field) => field.settle());
    if (unread.length > 0) this.#store.sync.all();
    for (const finish of finishers) finish();
  }

  /** Leaves out the fields that go on the way, along with the row that they are in. */
  *#outermostFirst(): Iterable<Field> {
    const sorted = [...this.#fields.all].sort((a, b) => a.dest.length - b.dest.length);
    for (const field of sorted) if (this.#fields.all.has(field)) yield field;
  }

  #defaultsOf({ dest }: Field): Texts {
    const { plan, values } = this.#store;
    return values.defaults.within(plan, placeOf(plan, dest));
  }

  /** Whether rows or keys were added, removed or moved, and that is not saved. */
  #hasUnsavedKeys(field: Field, { isHeldBack }: DefaultsChange): boolean {
    if (!field.keys) return false;
    const sent = this.#store.values.saves.sentOf(field);
    if (!sent) return field.isDirty();
    return !isEqual(sent, field.keys) || (field.isDirty() && isHeldBack(field.dest));
  }

  /** Whether the defaults `next` are about the very rows that a field has. */
  #canMerge(field: Field, next: Texts, unsaved: string[], { before }: DefaultsChange): boolean {
    const { values, plan } = this.#store;
    if (!field.linesUpWith(next)) return false;
    if (!unsaved.includes(field.dest))
      return field.kind !== "list" || areSameRows(field.dest, before, next, unsaved);
    return [...contentsWithin(this.#store, field.dest)].every(([dest, texts]) => {
      const place = values.placeAt(dest);
      return !place || values.isSame(dest, texts, values.defaults.of(plan, place));
    });
  }

  #find(test: (field: Field) => boolean): Field | undefined {
    for (const field of this.#fields.all) if (test(field)) return field;
  }
}
