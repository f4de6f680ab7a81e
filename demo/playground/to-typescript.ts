import { fromRules, type ParamInfo } from "dictform";
import { enclose, indent, isIdentifier, literal } from "../../src/devtools/literal";
import { isObject, type Rules, toLongForm } from "./rules";

const WIDTH = 56;

const SIMPLE_TYPES = new Set(
  "str password email url int float decimal bigint bool date time datetime file".split(" "),
);

/** The types that take one text, and its key in a rule. */
const TEXT_ARGUMENTS = new Map([
  ["datetimeIn", "timeZone"],
  ["localInt", "locale"],
  ["localFloat", "locale"],
  ["localDate", "locale"],
]);

/** What a module needs above its parser. */
interface Scope {
  imports: Set<string>;
  /** The nested parsers by variable name, inner ones first. */
  groups: Map<string, string>;
  /** The name of the param that is being written. */
  param: string;
}

/** Thrown for a part of the format that is not spelled out as calls. */
class NotSpelledOut extends Error {}

/** A rule's options, with `default` and `choices` as its type reads them. */
function readOptions(rule: Rules): ParamInfo {
  return fromRules({ value: { ...rule, when: {} } as unknown }).params[0]!;
}

function writeCondition(when: Rules, earlier: ParamInfo[]): string {
  const tests = Object.entries(when).map(([dest, wanted]) => {
    const { type, choices } = earlier.find((param) => param.dest === dest)!;
    const kind = { str: "string", int: "number", float: "number", bool: "boolean" }[type.name];
    const values = [wanted].flat();
    const isComparable = (value: unknown): boolean =>
      typeof value === kind &&
      String(value).trim() !== "" &&
      (!choices || [...choices].includes(value));
    if (values.length === 0 || !values.every(isComparable)) throw new NotSpelledOut();
    const member = isIdentifier(dest) ? `values.${dest}` : `values[${literal(dest)}]`;
    const test = values.map((value) => `${member} === ${literal(value)}`).join(" || ");
    return values.length > 1 ? `(${test})` : test;
  });
  return `(values) => ${tests.join(" && ") || "true"}`;
}

function writeOptions(rule: Rules, options: Rules, earlier: ParamInfo[]): string[] {
  return Object.entries(options).map(([key, written]) => {
    if (key === "when") return `when: ${writeCondition(written as Rules, earlier)}`;
    const value = key === "default" || key === "choices" ? readOptions(rule)[key] : written;
    // A blank default stays text whatever the type, which `addParam`'s types would refuse.
    const isBlank = key === "default" && typeof value === "string" && !value.trim();
    if (isBlank && (rule.$type !== "str" || rule.choices)) throw new NotSpelledOut();
    // Or else its items would be wider than the choices.
    if (value instanceof Set && rule.choices)
      return `${key}: new Set(${literal([...value])} as const)`;
    return `${key}: ${literal(value, WIDTH)}`;
  });
}

function writeCollection(name: string, item: unknown, separator: unknown, scope: Scope): string {
  if (item === undefined) throw new NotSpelledOut();
  scope.imports.add(name);
  const own = separator === undefined ? [] : [`separator: ${literal(separator)}`];
  return `${name}(${writeArguments(item, own, [], scope)})`;
}

/** A rule's type as an expression, and the keys of the rule that are left over as options. */
function writeType({ $type: type, ...rest }: Rules, scope: Scope): [string, Rules] {
  if (Array.isArray(type)) return [writeCollection("list", type[0], undefined, scope), rest];
  if (isObject(type)) return [declareGroup(type, scope), rest];
  if (type === "list" || type === "set") {
    const { of, separator, ...options } = rest;
    return [writeCollection(type, of, separator, scope), options];
  }
  const name = String(type);
  const key = TEXT_ARGUMENTS.get(name);
  if (!key && !SIMPLE_TYPES.has(name)) throw new NotSpelledOut();
  scope.imports.add(name);
  if (!key) return [name, rest];
  const { [key]: text, ...options } = rest;
  return [`${name}(${literal(text)})`, options];
}

function writeArguments(rule: unknown, own: string[], earlier: ParamInfo[], scope: Scope): string {
  const long = toLongForm(rule);
  const [type, options] = writeType(long, scope);
  const members = [...writeOptions(long, options, earlier), ...own];
  return members.length === 0 ? type : `${type}, ${enclose("{", members, "}", WIDTH - 20)}`;
}

function writeParser(group: Rules, scope: Scope): string {
  if (Object.keys(group).some((key) => key.startsWith("$"))) throw new NotSpelledOut();
  const params = [...fromRules(group).params];
  const calls = Object.entries(group).map(([param, rule]) => {
    const rest = writeArguments(rule, [], params, { ...scope, param });
    return indent(`.addParam(${literal(param)}, ${rest})`);
  });
  return ["new DictionaryParser()", ...calls].join("\n");
}

/** Gives a nested parser a variable of its own, and returns that. */
function declareGroup(group: Rules, scope: Scope): string {
  const parser = writeParser(group, scope);
  const stem = `${isIdentifier(scope.param) ? scope.param : "nested"}Parser`;
  let name = stem;
  // The first test spares the import, for a param named "Dictionary".
  for (let count = 2; scope.imports.has(name) || scope.groups.has(name); count++)
    name = stem + count;
  scope.groups.set(name, parser);
  return name;
}

function writeModule(
  parser: string,
  imports: Iterable<string>,
  groups: Iterable<[string, string]>,
): string {
  const names = [...imports].sort((a, b) => a.localeCompare(b, "en"));
  return [
    `import ${enclose("{", [...names, "type Infer"], "}", 80)} from "dictform";`,
    ...[...groups].map(([name, group]) => `const ${name} = ${group};`),
    `export const parser = ${parser};`,
    "export type Values = Infer<typeof parser>;\n",
  ].join("\n\n");
}

/**
 * A module that exports the same parser as valid `rules` give: a chain of `addParam` calls or,
 * for the rarer parts of the format, a call of `fromRules`.
 */
export function toTypeScript(rules: Rules): string {
  try {
    if (/"\$(self|types)"/.test(JSON.stringify(rules))) throw new NotSpelledOut();
    const scope: Scope = { imports: new Set(["DictionaryParser"]), groups: new Map(), param: "" };
    return writeModule(writeParser(rules, scope), scope.imports, scope.groups);
  } catch (error) {
    if (!(error instanceof NotSpelledOut)) throw error;
    return writeModule(`fromRules(${literal(rules, WIDTH)})`, ["fromRules"], []);
  }
}
