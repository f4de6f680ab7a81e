import { innerName } from "../base/names.js";
import { Entries, entriesAt, isEntryList, pairsOf, trimText } from "../base/raw.js";
import { countEntries } from "./limits.js";
import type { Field, Plan } from "./model.js";

/** The slot of the nested param with the longest name (or dest) that `text` continues. */
function findContainer(plan: Plan, text: string, by: "name" | "dest"): number | undefined {
  let found;
  let longest = 0;
  for (const slot of plan.containers) {
    const param = plan.params[slot]!;
    const prefix = by === "name" ? param.name : param.dest;
    const next = text[prefix.length];
    if ((next === "[" || next === ".") && prefix.length > longest && text.startsWith(prefix)) {
      found = slot;
      longest = prefix.length;
    }
  }
  return found;
}

/** The slot of the param that a name (or dest) belongs to: itself, one inside it, or with `[]`. */
export function findSlot(plan: Plan, text: string, by: "name" | "dest"): number | undefined {
  const slots = plan.slots[by];
  return slots.get(text) ?? findContainer(plan, text, by) ?? slots.get(text.replace(/\[\]$/, ""));
}

function addEntry(field: Field, raws: unknown[], slot: number, rest: string, value: unknown): void {
  let held = raws[slot];
  if (!(held instanceof Entries)) {
    raws[slot] = new Entries();
    if (held !== undefined) addEntry(field, raws, slot, "", held);
    held = raws[slot];
  }
  // Node and the routers give the values of a repeated name as an array.
  if (Array.isArray(value)) {
    countEntries(field, value.length);
    for (const item of value) (held as Entries).add(rest, item);
  } else (held as Entries).add(rest, value);
}

/** Hands a value to the param that its name belongs to. Gives false if there is none. */
function place(
  plan: Plan,
  field: Field,
  raws: unknown[],
  name: string,
  value: unknown,
  isEntry: boolean,
): boolean {
  let slot = plan.slots.name.get(name);
  if (slot !== undefined) {
    const isAlone = raws[slot] === undefined && !(isEntry && plan.params[slot]!.isNested);
    if (isAlone) raws[slot] = value;
    else addEntry(field, raws, slot, "", value);
    return true;
  }
  slot = findContainer(plan, name, "name");
  if (slot !== undefined) {
    addEntry(field, raws, slot, name.slice(plan.params[slot]!.name.length), value);
    return true;
  }
  if (name.endsWith("[]")) slot = plan.slots.name.get(name.slice(0, -2));
  if (slot !== undefined) {
    addEntry(field, raws, slot, "", value);
    return true;
  }
  // A reader that knows no byte-order mark, such as Node's `parseEnv`, leaves it on the first name.
  return name[0] === "\uFEFF" && place(plan, field, raws, trimText(name), value, isEntry);
}

type Extras = Map<string, Entries> | undefined;

function keepExtra(extras: Extras, name: string, value: unknown): void {
  if (!extras) return;
  // React adds `$ACTION` entries to a form action's data. They are not the user's extra keys.
  const isOurs = name !== "__proto__" && !name.startsWith("$ACTION");
  if (isOurs && value !== undefined) entriesAt(extras, name).add("", value);
}

function gatherInner(plan: Plan, entries: Entries, field: Field, raws: unknown[], extras: Extras) {
  const { names, values } = entries;
  for (let index = 0; index < names.length; index++) {
    const rest = names[index]!;
    const value = values[index];
    // A row mostly sends its params in order, and to compare a name is quicker than to look it up.
    const expected = plan.params[index];
    if (rest === expected?.suffix && !expected.isNested && raws[index] === undefined) {
      raws[index] = value;
      continue;
    }
    const name = innerName(rest);
    if (name && !place(plan, field, raws, name, value, true)) keepExtra(extras, name, value);
  }
}

/**
 * One pass over a source, giving the raw value of each param by slot.
 * Undeclared names go in `extras`, if that is given.
 */
export function gather(plan: Plan, source: object, field: Field, extras?: Extras): unknown[] {
  // oxlint-disable-next-line unicorn/no-new-array -- `Array.from` takes several times as long
  const raws = new Array<unknown>(plan.params.length);
  if (source instanceof Entries) gatherInner(plan, source, field, raws, extras);
  else if (isEntryList(source)) {
    for (const pair of source) {
      countEntries(field, 1);
      if (!place(plan, field, raws, pair[0], pair[1], true)) keepExtra(extras, pair[0], pair[1]);
    }
  } else {
    for (const [name, value] of pairsOf(source)) {
      countEntries(field, 1);
      if (!place(plan, field, raws, name, value, false)) keepExtra(extras, name, value);
    }
  }
  return raws;
}
