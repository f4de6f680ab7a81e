import { isEqual } from "../../base/equal.js";
import { isFile } from "../../base/raw.js";
import type { Plan } from "../../parser/model.js";
import { isWithin } from "../../shape/locate.js";
import { setFiles } from "../controls/write-control.js";
import { touch } from "../store/form-binding.js";
import type { FormStore } from "../store/form-store.js";
import { type Cause, announceEdit, flag, syncAll, usualCause } from "../store/sync.js";
import type { Part } from "../values/dynamic-field.js";
import { placeOf, type Texts } from "../values/texts.js";
import { readTexts } from "./read-texts.js";

/** The value of a widget that is no native input. Hidden inputs carry it into the form. */
export class Widget implements Part {
  value: unknown;
  private startValue: unknown;
  private element: Partial<HTMLElement> | null = null;
  /** Why the value last changed, until the hidden inputs have caught up. */
  private cause: Cause | undefined;

  constructor(
    private readonly store: FormStore,
    public dest: string,
    plan: Plan,
  ) {
    const place = placeOf(plan, dest);
    this.startValue = this.value = readTexts(plan, place, store.defaults.within(plan, place));
  }

  face(): Partial<HTMLElement> | null {
    return this.element;
  }

  fill(texts: Texts, isFresh: boolean, cause: Cause = "default"): void {
    const { plan } = this.store;
    const value = readTexts(plan, placeOf(plan, this.dest), texts);
    if (isFresh) this.startValue = value;
    this.set(value, cause);
    const hasFiles = [...texts.values()].flat().some(isFile);
    // A file input has no default, so the browser empties it once the `reset` event is over.
    if (isFresh && hasFiles) setTimeout(() => this.isDirty() || this.putBackFiles(texts));
  }

  isDirty(): boolean {
    return !isEqual(this.value, this.startValue);
  }

  readonly onChange = (value: unknown): void => this.set(value ?? null, "edit");

  readonly onBlur = (): void => touch(this.store, this.dest);

  readonly ref = (element: Partial<HTMLElement> | null): void => {
    this.element = element;
  };

  settle(): void {
    const { cause, store } = this;
    if (!cause) return;
    // Other widgets may have rendered along with this one, each for a cause of its own.
    const usual = usualCause(store);
    syncAll(
      store,
      (member) =>
        (store.widgetOver(member.group.dest) as Widget | undefined)?.cause ?? usual(member),
    );
    this.cause = undefined;
    const members = [...store.controls.members.values()].filter(({ group }) =>
      isWithin(group.dest, this.dest),
    );
    // Choosing one more item adds an input and changes none, so the cause is noted here.
    flag(store, members, () => cause);
    if (cause === "default") for (const member of members) member.isEdited = false;
    store.parse();
    store.publish();
    if (cause === "edit") announceEdit(store, [this.dest]);
  }

  private putBackFiles(texts: Texts): void {
    const { store } = this;
    for (const [dest, items] of texts) {
      const control = store.controls.byDest.get(dest)?.[0]?.control;
      if (control?.type === "file") setFiles(control, items);
    }
    syncAll(store, () => "default");
  }

  private set(value: unknown, cause: Cause): void {
    if (isEqual(value, this.value)) return;
    this.value = value;
    this.cause = cause;
    this.store.listeners.hold(false);
    this.store.listeners.notify();
  }
}
