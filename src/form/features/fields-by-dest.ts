/** A set of fields that can also be searched by dest, since a table may have thousands of widgets. */
export class FieldsByDest<Field extends { readonly dest: string }> {
  readonly #fields = new Set<Field>();
  /** Made when it is first needed after a change. A commit changes many fields and then searches. */
  #index: Map<string, Field[]> | undefined;

  get all(): ReadonlySet<Field> {
    return this.#fields;
  }

  add(field: Field): void {
    this.#fields.add(field);
    this.noteNewDest();
  }

  delete(field: Field): void {
    this.#fields.delete(field);
    this.noteNewDest();
  }

  /** Call this when a field's dest has changed. */
  noteNewDest(): void {
    this.#index = undefined;
  }

  at(dest: string): readonly Field[] {
    if (!this.#index) {
      this.#index = new Map();
      for (const field of this.#fields)
        if (!this.#index.get(field.dest)?.push(field)) this.#index.set(field.dest, [field]);
    }
    return this.#index.get(dest) ?? [];
  }

  /** The innermost field at or around `dest` that passes `test`. */
  over(dest: string, test: (field: Field) => boolean): Field | undefined {
    for (let end = dest.length; end > 0; end--) {
      const isKeyEnd = end === dest.length || dest[end] === "." || dest[end] === "[";
      const found = isKeyEnd && this.at(dest.slice(0, end)).find(test);
      if (found) return found;
    }
  }
}
