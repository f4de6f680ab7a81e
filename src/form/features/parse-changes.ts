import { isEqual } from "../../base/equal.js";
import { Entries } from "../../base/raw.js";
import type { ParamType } from "../../parser/model.js";
import { objectType } from "../../parser/read-object.js";
import type { Place } from "../../shape/locate.js";
import { holds, listOf, plansOf } from "../../shape/structure.js";
import type { NameGroup } from "../controls/control-state.js";
import type { Text } from "../controls/control.js";
import type { FormStore } from "../store/form-store.js";
import type { LiveParse } from "../validation/live-parse.js";
import type { Readings } from "../validation/readings.js";
import { sentBy, sentByHeld } from "../values/contents.js";
import { canMove, readFlatRow } from "./flat-rows.js";
import type { IndexAfter } from "./moves.js";

/** Past this many changes, it is quicker to parse every field. */
const MAX_CHANGES = 1000;

/** What the form sends for one field. */
function sentAt(store: FormStore, place: Place): readonly Text[] {
  const group = store.controls.groups.get(place.name);
  const held = sentByHeld(store, place.dest, place, store.values.held.all.get(place.dest) ?? []);
  return group ? [...sentBy(store, group), ...held] : held;
}

/** Reads a row alone, if it has come after the last one of its list. */
function parseLastRow(live: LiveParse, row: Place, entries: Entries): boolean {
  const { parent, param, key } = row;
  const rows = parent && live.readingAt(parent)?.children;
  const isNext = rows?.size === key && rows.has(key - 1) && entries.values.length > 0;
  if (!isNext || param.type.structure?.kind !== "object") return false;
  // A list's bounds count its rows, and its separator makes others of them.
  if (parent!.param.rules.length > 0 || listOf(parent!.param.type)?.separator) return false;
  return live.readAlone(row, entries);
}

function ignoresRequired({ structure }: ParamType): boolean {
  return !!structure && plansOf(structure).some(({ defaults }) => defaults?.ignoreRequired);
}

const parsers = /* @__PURE__ */ new WeakMap<FormStore, ChangeParser>();

/**
 * Parses only the fields that may have changed, in a form that holds more than it shows.
 * So a scroll or a new last row costs little, however long the list is.
 */
export class ChangeParser {
  readonly #store: FormStore;
  /** The controls at the last call. A keystroke keeps their values up to date, and is parsed itself. */
  #groups: ReadonlyMap<string, NameGroup> | undefined;
  /** The fields that then held more than their controls showed. */
  #written: string[] = [];
  /** The held fields that have changed since, unless they are too many. */
  #held: Set<string> | undefined;

  private constructor(store: FormStore) {
    this.#store = store;
    store.validation.shortCut = this.#parse;
    store.validation.lastParse.readQuickly = readFlatRow;
    store.values.held.onChange = (dest) => {
      if (dest === undefined || this.#held?.add(dest).size === MAX_CHANGES) this.#held = undefined;
    };
  }

  /** The one that all the lists of a form share. */
  static of(store: FormStore): ChangeParser {
    if (!parsers.has(store)) parsers.set(store, new ChangeParser(store));
    return parsers.get(store)!;
  }

  /** Has the readings of rows move with them, so that the full parse which follows passes them by. */
  followRows(list: string, indexAfter: IndexAfter): void {
    const { values, validation, parseOptions, plan } = this.#store;
    const place = values.placeAt(list);
    const rows = place && validation.lastParse.readingAt(place)?.children;
    // This option can name a field in one row alone.
    const mayNameRows =
      parseOptions.ignoreRequired ?? holds(objectType(plan), ignoresRequired, new Set());
    if (!rows || mayNameRows) return;
    const moved: Readings = new Map();
    let hasMoved = false;
    rows.forEach((reading, old) => {
      const index = indexAfter(old as number);
      hasMoved ||= index !== old;
      if (index === old || (index !== undefined && canMove(reading))) moved.set(index, reading);
    });
    if (hasMoved) validation.lastParse.replaceChildren(place, moved);
  }

  /** Brings `live` up to date after a scan, if that is sure to agree with a full parse. */
  readonly #parse = (live: LiveParse): boolean => {
    const places = this.#takeChanged();
    if (!places || !live.isAccounted) return false;
    const newRows = new Map<string, [row: Place, entries: Entries]>();
    for (const place of places) {
      const texts = sentAt(this.#store, place);
      const reading = live.readingAt(place);
      if (reading) {
        const isSame = texts.length < 2 && reading.raw === texts[0];
        if (!isSame && !live.parseOne(place, texts)) return false;
        continue;
      }
      let row = place;
      while (row.parent && !live.readingAt(row.parent)) row = row.parent;
      if (!newRows.has(row.dest)) newRows.set(row.dest, [row, new Entries()]);
      for (const text of texts)
        newRows.get(row.dest)![1].add(place.name.slice(row.name.length), text);
    }
    return [...newRows.values()].every(([row, entries]) => parseLastRow(live, row, entries));
  };

  /** The fields that may send something else than at the last call, or nothing if any may. */
  #takeChanged(): Place[] | undefined {
    const { controls, values, extensions } = this.#store;
    const { groups, byDest } = controls;
    const before = this.#groups;
    const dests = this.#held;
    const written = this.#written;
    this.#held = new Set();
    this.#groups = groups;
    this.#written = [...values.writer.written.keys()];
    const hasOtherSources = [...extensions].some((extension) => extension.entries);
    if (!before || !dests || !values.keepsUnmounted || hasOtherSources) return;

    for (const dest of [...written, ...this.#written]) dests.add(dest);
    for (const { name, dest, place } of [...before.values(), ...groups.values()]) {
      if (isEqual(before.get(name)?.values, groups.get(name)?.values)) continue;
      if (name !== place?.name) return;
      dests.add(dest);
    }
    const places: Place[] = [];
    for (const dest of dests) {
      const place = values.placeAt(dest);
      if (!place || byDest.get(dest)?.some(({ group }) => group.name !== place.name)) return;
      places.push(place);
    }
    return places;
  }
}
