import { joinKey } from "../../base/names.js";
import type { Param, Plan } from "../../parser/model.js";
import { isWithin, locate } from "../../shape/locate.js";
import { groupPlanOf } from "../../shape/structure.js";
import type { Line } from "./cells.js";
import { resembles } from "./resemblance.js";

/** One headed column. */
export interface Column {
  /** As written, less outer spaces. */
  readonly heading: string;
  /** The name under which the parser gets its cells. */
  readonly name: string;
  /** Absent if the column is not declared. */
  readonly param?: Param;
}

/** The columns by position. One with no heading is `undefined`. */
export type Columns = (Column | undefined)[];

const MAX_NESTING = 3;

/** A BOM is a format character, as are the marks that text picks up when it is pasted. */
function tidy(heading: string): string {
  return heading.replace(/\p{Cf}/gu, "").trim();
}

function headingIn(cell: unknown): string {
  return typeof cell === "object" ? "" : tidy(String(cell ?? ""));
}

function fold(heading: string): string {
  return tidy(heading)
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[\s_-]+/g, " ");
}

/** `fold`, less the marks that change no meaning: `Qty.`, `E-mail*` and `First Name:`. */
function squash(heading: string): string {
  return fold(heading).replace(/[ .:*?'’]/g, "");
}

function leavesOf(plan: Plan, prefix = "", depth = 0): [name: string, param: Param][] {
  return plan.params.flatMap((param) => {
    const name = joinKey(prefix, param.name);
    const group = groupPlanOf(param.type);
    return group && depth < MAX_NESTING ? leavesOf(group, name, depth + 1) : [[name, param]];
  });
}

/** What a param may be headed, in the order in which headings are matched. */
function spellingsOf(name: string, param: Param): (readonly string[])[] {
  const { from = [], label = [] } = param.options;
  return [name, from, label, name === param.name ? param.dest : []].map((texts) => [texts].flat());
}

/** Finds the param of each heading in a line. */
export type Matcher = (headings: readonly unknown[]) => Columns;

/** The params by the key of each of their spellings. A key that fits two params has both. */
function indexBy(
  plan: Plan,
  keyOf: (text: string) => string,
): Map<string, Omit<Column, "heading">[]> {
  const ranks = new Map<string, number>();
  const known = new Map<string, Omit<Column, "heading">[]>();
  for (const [name, param] of leavesOf(plan)) {
    spellingsOf(name, param).forEach((texts, rank) => {
      for (const key of new Set(texts.map(keyOf))) {
        const best = ranks.get(key) ?? Infinity;
        if (rank > best || !key) continue;
        known.set(key, [...(rank === best ? known.get(key)! : []), { name, param }]);
        ranks.set(key, rank);
      }
    });
  }
  return known;
}

/** Matches a heading by name, else `from`, label or dest. */
export function columnMatcher(plan: Plan): Matcher {
  const [folded, squashed] = [indexBy(plan, fold), indexBy(plan, squash)];

  function match(cell: unknown): Column | undefined {
    const heading = headingIn(cell);
    if (!heading) return;
    const exact = locate(plan, heading, "name")?.param;
    const [loose, rival] = folded.get(fold(heading)) ?? [];
    // A heading that fits two params is given to neither.
    return exact || rival
      ? { heading, name: heading, param: exact }
      : { heading, name: heading, ...loose };
  }

  return (headings) => {
    const columns = Array.from(headings, match);
    const taken = namesIn(columns);
    return columns.map((column) => {
      if (!column || column.param) return column;
      const [loose, rival] = squashed.get(squash(column.heading)) ?? [];
      return loose && !rival && !taken.has(loose.name) ? { ...column, ...loose } : column;
    });
  };
}

/** The names of the params that have a column. */
export function namesIn(columns: Columns): Set<string> {
  return new Set(columns.flatMap((column) => (column?.param ? [column.name] : [])));
}

/** A heading that was not matched, and the param with no column that it resembles. */
export interface NearMiss {
  readonly position: number;
  readonly name: string;
  readonly param: Param;
}

export function findNearMisses(plan: Plan, columns: Columns): NearMiss[] {
  const found = [...namesIn(columns)];
  return leavesOf(plan).flatMap(([name, param]) => {
    if (found.some((one) => isWithin(one, name))) return [];
    const spellings = spellingsOf(name, param).flat();
    const position = columns.findIndex(
      (column) =>
        column && !column.param && spellings.some((text) => resembles(column.heading, text)),
    );
    return position < 0 ? [] : [{ position, name, param }];
  });
}

/** Files that were joined, or laid out in pages, repeat their header. A single column could match by chance. */
export function repeatsHeader({ values }: Line, columns: Columns): boolean {
  const isSame = columns.every((column, at) => headingIn(values[at]) === (column?.heading ?? ""));
  return isSame && columns.filter(Boolean).length > 1;
}
