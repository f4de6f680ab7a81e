import { keepUnchanged } from "../../base/equal.js";
import type { Values } from "../../base/values.js";
import { collectErrors, type Result } from "../../parser/parse.js";
import { changesOf } from "./changes.js";
import type { FormStore } from "./form-store.js";

type Flags = Record<string, true>;

function flagsOf(dests: readonly string[]): Flags {
  const flags = Object.create(null) as Flags;
  for (const dest of dests) flags[dest] = true;
  return flags;
}

/** What components read of a form, worked out on demand. What has not changed keeps its identity. */
export class FormState {
  readonly #store: FormStore;
  readonly #last = new Map<string, Values>();
  readonly #current = new Set<string>();

  constructor(store: FormStore) {
    this.#store = store;
  }

  get values(): Values {
    return this.#cached("values", () => this.#store.validation.rebuilt.values);
  }

  get partialValues(): Values {
    return this.#cached("partialValues", () => this.#store.validation.parsed.partialValues);
  }

  get changes(): Values {
    return this.#cached("changes", () => changesOf(this.#store, this.values));
  }

  get result(): Result<Values> {
    const found = collectErrors(this.#store.validation.faults);
    return { success: found.issues.length === 0, data: this.values, ...found };
  }

  get isValid(): boolean {
    const { validation, shown } = this.#store;
    const hasErrors = validation.faults.length > 0 || shown.hasExternal;
    return !hasErrors && !validation.hasCrashed && !validation.checks.isInDoubt();
  }

  get dirty(): Flags {
    const { values } = this.#store;
    return this.#cached("dirty", () =>
      flagsOf([
        ...values.edits.dests.filter((dest) => values.isDirty(dest)),
        ...(values.dynamic?.all ?? []).filter((field) => field.isDirty()).map(({ dest }) => dest),
      ]),
    );
  }

  get touched(): Flags {
    const { flags, values } = this.#store;
    return this.#cached("touched", () =>
      flagsOf(flags.destsWith("touched").filter((dest) => values.counts(dest))),
    );
  }

  /** Works out a record once for each change of the form. */
  #cached<Shape extends Values>(key: string, compute: () => Shape): Shape {
    if (!this.#current.has(key)) {
      this.#last.set(key, keepUnchanged(this.#last.get(key), compute()));
      this.#current.add(key);
    }
    return this.#last.get(key) as Shape;
  }

  invalidate(): void {
    this.#current.clear();
  }
}
