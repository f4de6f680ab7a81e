import { joinKey } from "../../base/names.js";
import type { Param, Plan } from "../../parser/model.js";
import { locate } from "../../shape/locate.js";
import { groupPlanOf } from "../../shape/structure.js";
import type { Line } from "./cells.js";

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

/** How many lines are searched for the header. Past them, a match is more likely data. */
const SEARCHED = 50;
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

function leavesOf(plan: Plan, prefix = "", depth = 0): [name: string, param: Param][] {
  return plan.params.flatMap((param) => {
    const name = joinKey(prefix, param.name);
    const group = groupPlanOf(param.type);
    return group && depth < MAX_NESTING ? leavesOf(group, name, depth + 1) : [[name, param]];
  });
}

/** Gives the function that finds each heading's param: by name, else `from`, label or dest. */
export function columnMatcher(plan: Plan): (headings: readonly unknown[]) => Columns {
  const leaves = leavesOf(plan);
  const spellings: ((name: string, param: Param) => string | readonly string[] | undefined)[] = [
    (name) => name,
    (_, { options }) => options.from,
    (_, { options }) => options.label,
    (name, param) => (name === param.name ? param.dest : undefined),
  ];
  const known = new Map<string, Omit<Column, "heading">[]>();
  for (const spell of spellings) {
    const taken = new Set(known.keys());
    for (const [name, param] of leaves) {
      for (const key of new Set([spell(name, param) ?? []].flat().map(fold))) {
        if (!taken.has(key)) known.set(key, [...(known.get(key) ?? []), { name, param }]);
      }
    }
  }

  function match(cell: unknown): Column | undefined {
    const heading = headingIn(cell);
    if (!heading) return;
    const exact = locate(plan, heading, "name")?.param;
    const [loose, rival] = known.get(fold(heading)) ?? [];
    // A heading that fits two params is given to neither.
    return exact || rival
      ? { heading, name: heading, param: exact }
      : { heading, name: heading, ...loose };
  }
  return (headings) => Array.from(headings, match);
}

/** The line that names the most params. Among equals the first, unless it is a lone title. */
export function findHeader(
  lines: Line[],
  match: (headings: readonly unknown[]) => Columns,
): Line | undefined {
  let header;
  let best = 0;
  for (const line of lines.slice(0, SEARCHED)) {
    const columns = match(line.values).filter((column) => column !== undefined);
    const names = new Set(columns.flatMap(({ name, param }) => (param ? [name] : [])));
    const score = names.size && names.size + (columns.length > 1 ? 0.5 : 0);
    if (score > best) [header, best] = [line, score];
  }
  return header;
}

/** Files that were joined, or laid out in pages, repeat their header. A single column could match by chance. */
export function repeatsHeader({ values }: Line, columns: Columns): boolean {
  const isSame = columns.every((column, at) => headingIn(values[at]) === (column?.heading ?? ""));
  return isSame && columns.filter(Boolean).length > 1;
}
