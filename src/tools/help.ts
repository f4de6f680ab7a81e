import { joinKey } from "../base/names.js";
import { planOf } from "../parser/dictionary-parser.js";
import type { Parser } from "../parser/infer.js";
import type { Param, ParamType, Plan } from "../parser/model.js";
import { holdsSecret, inputType, listOf, rulesOf } from "../shape/structure.js";

const WIDTH = 80;
const MAX_TERM_WIDTH = 32;
/** A `lazy` may make a new parser each time, so that no parser is ever met twice. */
const MAX_DEPTH = 8;

const SHOWN = [
  "min",
  "max",
  "step",
  "minLength",
  "maxLength",
  "pattern",
  "regex",
  "accept",
  "maxSize",
  "from",
] as const;

type Line = [term: string, text: string];

function show(value: unknown): string {
  if (typeof value === "string") return value.trim() === value && value ? value : `"${value}"`;
  if (value instanceof Date) return value.toJSON();
  if (Array.isArray(value) || value instanceof Set) return `[${[...value].map(show).join(", ")}]`;
  if (typeof value !== "object" || !value || value instanceof RegExp) return String(value);
  const pairs = Object.entries(value).map(([key, item]) => `${key}: ${show(item)}`);
  return `{${pairs.join(", ")}}`;
}

function nameOf(type: ParamType, depth = 0): string {
  const { structure, name } = type;
  if (!structure) return name;
  if (depth > MAX_DEPTH) return "…";
  const names = (params: readonly Param[], joiner = ", "): string =>
    params.map((param) => nameOf(param.type, depth + 1)).join(joiner);
  switch (structure.kind) {
    case "object":
    case "variant":
      return "group";
    case "list":
    case "dict":
      return `${name}(${names([structure.item])})`;
    case "tuple":
      return `${name}(${names(structure.items)})`;
    case "json":
      return `${name}(${names([structure.inner])})`;
    case "oneOf":
      return names(structure.members, " | ");
    case "pipe":
      return names(structure.members, " > ");
    case "lazy":
      return nameOf(structure.resolve(), depth + 1);
  }
}

function notesOn(param: Param): string[] {
  const options = rulesOf(param);
  const notes: string[] = [];
  if (options.when) notes.push("conditional");
  if (param.required) notes.push("required");
  const hasValues = options.default != null || options.choices;
  if (hasValues && !holdsSecret(param.type, new Set())) {
    if (typeof options.default === "function") notes.push("default: computed");
    else if (options.default != null) notes.push(`default: ${show(options.default)}`);
    if (options.choices) notes.push(`one of: ${[...options.choices].map(show).join(", ")}`);
  }
  for (const name of SHOWN) {
    if (options[name] !== undefined) notes.push(`${name}: ${show(options[name])}`);
  }
  const separator = listOf(param.type)?.separator;
  if (separator) notes.push(`separator: ${JSON.stringify(separator)}`);
  return notes;
}

function linesOf(param: Param, name: string, open: Plan[], condition: string[]): Line[] {
  const { label, description = label } = rulesOf(param);
  const notes = [...condition, ...notesOn(param)];
  const text = [description, notes.length > 0 && `(${notes.join("; ")})`].filter(Boolean).join(" ");
  // An item with nothing to say for itself is covered by its list's line.
  const own: Line[] = param.name || text ? [[`${name} ${nameOf(param.type)}`, text]] : [];
  return [...own, ...linesInside(param.type, name, open)];
}

function linesOfPlan(plan: Plan, prefix: string, open: Plan[], tag?: [Param, string]): Line[] {
  if (open.includes(plan)) return [];
  const condition = tag ? [`if ${tag[0].name} is ${tag[1]}`] : [];
  return plan.params
    .filter((param) => param !== tag?.[0])
    .flatMap((param) => linesOf(param, joinKey(prefix, param.name), [...open, plan], condition));
}

function linesInside(type: ParamType, name: string, open: Plan[]): Line[] {
  const { structure } = inputType(type);
  if (!structure || name.split(/[.[]/).length > MAX_DEPTH) return [];
  switch (structure.kind) {
    case "object":
      return linesOfPlan(structure.plan, name, open);
    case "variant": {
      const { tag, plans } = structure;
      const cases = [...plans].flatMap(([key, plan]) => linesOfPlan(plan, name, open, [tag, key]));
      return [...linesOf(tag, joinKey(name, tag.name), open, []), ...cases];
    }
    case "list":
      return linesOf(structure.item, `${name}[]`, open, []);
    case "dict":
      return linesOf(structure.item, `${name}.*`, open, []);
    case "tuple":
      return structure.items.flatMap((item, index) =>
        linesOf(item, joinKey(name, index), open, []),
      );
    case "oneOf":
      return structure.members.flatMap((member) => linesOf(member, name, open, []));
    case "json":
      return linesOf(structure.inner, name, open, []);
    default:
      return [];
  }
}

function wrap(text: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of text.match(/\S+/g) ?? []) {
    const last = lines.at(-1);
    if (last === undefined || last.length + 1 + word.length > width) lines.push(word);
    else lines[lines.length - 1] = `${last} ${word}`;
  }
  return lines;
}

/**
 * The parser's description and params as plain text, in the manner of a command's `--help`.
 *
 * It wraps at 80 columns, and shows each param's `description` or `label`, but never a password's
 * default.
 */
export function formatHelp(parser: Parser): string {
  const plan = planOf(parser);
  const lines = linesOfPlan(plan, "", []);
  const widths = lines.map(([term]) => term.length).filter((width) => width <= MAX_TERM_WIDTH);
  const indent = " ".repeat(Math.max(0, ...widths) + 4);
  const body = lines.flatMap(([term, text]) => {
    const head = `  ${term}`;
    const [first, ...rest] = wrap(text, WIDTH - indent.length).map((line) => indent + line);
    if (!first) return [head];
    const fits = term.length <= MAX_TERM_WIDTH;
    return fits ? [head + first.slice(head.length), ...rest] : [head, first, ...rest];
  });
  const intro = plan.description ? [...wrap(plan.description, WIDTH), ""] : [];
  return [...intro, "parameters:", ...body].join("\n");
}
