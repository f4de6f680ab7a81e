import { splitPath } from "../base/names.js";
import type { Values } from "../base/values.js";
import { defineParam } from "../parser/define.js";
import { DictionaryParser, planOf } from "../parser/dictionary-parser.js";
import type { NamesWith } from "../parser/infer-input.js";
import type { Parser } from "../parser/infer.js";
import type { Check, Param, Plan } from "../parser/model.js";
import { addToPlan } from "../parser/plan.js";

type DestOf<Shape> = keyof Shape & string;

/** Stops a check that reads a value which its parser no longer has. */
const GONE = /* @__PURE__ */ Symbol();

function parserLike({ defaults, description }: Plan, params: Param[], checks: Check[]): never {
  const parser = new DictionaryParser({ ...defaults, description });
  const plan = planOf(parser);
  for (const param of params) addToPlan(plan, param);
  plan.checks.push(...checks);
  return parser as never;
}

function assertDeclared(caller: string, plan: Plan, dests: readonly string[]): void {
  // The schema's rules are about the whole object, so they would have to be dropped.
  if (plan.schemaReader) {
    throw new TypeError(`${caller} cannot change a parser from fromSchema: change its schema`);
  }
  if (!Array.isArray(dests)) throw new TypeError(`${caller} takes an array of dests`);
  const unknown = dests.find((dest) => !plan.slots.dest.has(dest));
  if (unknown === undefined) return;
  const known = [...plan.slots.dest.keys()].join(", ");
  throw new TypeError(`${caller}: '${unknown}' is no dest of this parser. Use one of: ${known}`);
}

function stopCheck(): never {
  throw GONE;
}

/** A check with no `needs` does not say what it reads, so it is skipped if it reads a `gone` dest. */
function withoutDests(validate: Check["validate"], gone: ReadonlySet<string>): Check["validate"] {
  return (values) => {
    const guarded: Values = Object.defineProperties({}, Object.getOwnPropertyDescriptors(values));
    for (const dest of gone) {
      if (!Object.hasOwn(values, dest)) Object.defineProperty(guarded, dest, { get: stopCheck });
    }
    try {
      return validate(guarded);
    } catch (error) {
      if (error !== GONE) throw error;
    }
  };
}

function without(plan: Plan, gone: ReadonlySet<string>): never {
  const checks = plan.checks
    .filter(({ needs }) => !needs?.some((need) => gone.has(need)))
    .map(({ validate, needs, dest = "" }) => ({
      validate: needs ? validate : withoutDests(validate, gone),
      needs,
      // An error on a field that is gone would show nowhere.
      dest: gone.has(plan.slots.dest.has(dest) ? dest : `${splitPath(dest)[0]}`) ? "" : dest,
    }));
  const params = plan.params.filter(({ dest }) => !gone.has(dest));
  return parserLike(plan, params, checks);
}

/**
 * A new parser with only these dests. A check that needs any other is left out.
 *
 * Like `omit` and `route`, it takes top-level dests, and throws a `TypeError` for an unknown one. A
 * check with no `needs` still runs, and passes as soon as it reads a value that is gone. A check's
 * error on a dest that is gone goes in `formErrors`. `when` and `validate` see a value that is gone
 * as `undefined`.
 */
export function pick<Shape, const Dest extends DestOf<Shape>, Names = unknown>(
  parser: Parser<Shape> & { "~names"?(params: Names): void },
  dests: readonly Dest[],
): DictionaryParser<Pick<Shape, Dest>, {}, NamesWith<Names, Dest>> {
  const plan = planOf(parser);
  assertDeclared("pick", plan, dests);
  const gone = new Set(plan.slots.dest.keys());
  for (const dest of dests) gone.delete(dest);
  return without(plan, gone);
}

/** A new parser without these dests. A check that needs one of them is left out. */
export function omit<Shape, const Dest extends DestOf<Shape>, Names = unknown>(
  parser: Parser<Shape> & { "~names"?(params: Names): void },
  dests: readonly Dest[],
): DictionaryParser<Omit<Shape, Dest>, {}, NamesWith<Names, Exclude<keyof Shape, Dest>>> {
  const plan = planOf(parser);
  assertDeclared("omit", plan, dests);
  return without(plan, new Set(dests));
}

/**
 * The same parser over a differently shaped source. Each path becomes that dest's `from`.
 *
 * @example
 * route(article, { title: "headline", votes: ["stats.votes", "stats.likes"] });
 */
export function route<Shape>(
  parser: Parser<Shape>,
  paths: { readonly [Dest in DestOf<NoInfer<Shape>>]?: string | readonly string[] },
): DictionaryParser<Shape> {
  const plan = planOf(parser);
  const routes = new Map<string, unknown>(Object.entries(paths));
  assertDeclared("route", plan, [...routes.keys()]);
  const params = plan.params.map((param) => {
    const from = routes.get(param.dest);
    if (from === undefined) return param;
    const tried = [from].flat();
    if (tried.length === 0 || !tried.every((path) => path && typeof path === "string")) {
      throw new TypeError(`route: give '${param.dest}' a path such as "a.b[0]", or several`);
    }
    const { name, type, ...options } = param.options;
    return defineParam(name, type, { ...options, from });
  });
  return parserLike(plan, params, plan.checks);
}
