import type { Plan } from "../parser/model.js";
import { createQueryReader } from "./query-reader.js";
import type { Edit, SetTexts, UrlStore } from "./url-store.js";

/** The URL at one moment. */
export interface Snapshot {
  readonly search: string;
  readonly setTexts?: SetTexts;
  readonly link: string;
}

/** The URL as a store has it now. */
export function snapshotOf(store: UrlStore, early?: string): Snapshot {
  const search = store.getSearch(early);
  return { search, setTexts: store.texts, link: store.href(search) };
}

/** Asks for a render that includes one more edit. */
type AddEdit = (update: (edits: readonly Edit[]) => readonly Edit[]) => void;

/**
 * Decides when one hook renders, and which query it shows. A change that concerns the hook is put
 * in React's state, and so takes the priority of the code that made it: it can be a transition.
 */
export class QueryFollower {
  readonly #addEdit: AddEdit;
  readonly #read = createQueryReader();
  #plan!: Plan;
  /** The edits that were handed to React, and that no commit has included yet. */
  #pending: Edit[] = [];
  /** What the last commit showed. */
  #shown!: Snapshot;
  /** What the hook shows once nothing is pending. */
  #heard!: Snapshot;
  #hasLinks = false;

  constructor(addEdit: AddEdit) {
    this.#addEdit = addEdit;
  }

  /** A link holds the other keys too, so a hook that has made one follows the whole query. */
  followAll(): void {
    this.#hasLinks = true;
  }

  /** What a render with `edits` in its state shows. While a transition keeps one back, it is not `now`. */
  snapshotFor(edits: readonly Edit[], now: Snapshot): Snapshot {
    const included = this.#pending.filter((edit) => edits.includes(edit));
    if (included.length === this.#pending.length) return now;
    const search = included.reduce((text, edit) => edit(text), this.#shown.search);
    return { ...(included.length > 0 ? now : this.#shown), search };
  }

  /** Notes a render that was committed. */
  commit(plan: Plan, edits: readonly Edit[], shown: Snapshot): void {
    this.#plan = plan;
    this.#shown = shown;
    this.#pending = this.#pending.filter((edit) => !edits.includes(edit));
    if (this.#pending.length === 0) this.#heard = shown;
  }

  /** Asks for a render, if the hook would show something else. `write` is the cause, if known. */
  hear(now: Snapshot, write?: Edit): void {
    const old = this.#heard;
    const viewOf = ({ search, setTexts }: Snapshot): object =>
      this.#read(this.#plan, search, setTexts);
    const isSame =
      (now.search === old.search && now.setTexts === old.setTexts) || viewOf(old) === viewOf(now);
    this.#heard = now;
    if (isSame && (!this.#hasLinks || now.link === old.link)) return;
    // A router's new spelling of a query must not bring in what a transition keeps back.
    const edit: Edit = write ?? ((search) => (isSame ? search : now.search));
    this.#pending.push(edit);
    this.#addEdit((edits) => [...edits.filter((one) => this.#pending.includes(one)), edit]);
  }
}
