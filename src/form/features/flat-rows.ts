import { Entries } from "../../base/raw.js";
import type { Values } from "../../base/values.js";
import { gather } from "../../parser/gather.js";
import { FAILED, type Field, type Param, type Plan } from "../../parser/model.js";
import { NO_VALUES, readField } from "../../parser/read-field.js";
import { isClear, keepsExtras, NONE, type Reading, type Readings } from "../validation/readings.js";

const flatPlans = /* @__PURE__ */ new WeakMap<Param, Plan | false>();

/** The plan of a row whose value is just its cells' values, none of which rests on another. */
function flatPlanOf(row: Param): Plan | false {
  const { structure } = row.type;
  if (structure?.kind !== "object" || !row.isPlain || row.rules.length > 0) return false;
  const { params, schemaReader, hasAsyncRules, defaults } = structure.plan;
  // A schema, whose type has `fromEntries`, may have yet to answer.
  const standsAlone = ({ type, options }: Param): boolean =>
    !(type.structure ?? type.fromEntries ?? options.when ?? options.validate ?? options.from);
  return (
    !schemaReader && !hasAsyncRules && !defaults && params.every(standsAlone) && structure.plan
  );
}

/** The reading of a right row. Those of its cells follow from it, and are made only if asked for. */
class FlatRow implements Reading {
  isReusable = true;
  faults = NONE;
  pending = NONE;
  readonly looksAt = undefined;
  readonly isActive = true;
  /** That of the list, since all rows can share it. `gather` needs one only for the limits. */
  readonly #list: Field;
  #cells: Readings | undefined;

  constructor(
    list: Field,
    readonly param: Param,
    readonly raw: unknown,
    readonly value: Values,
  ) {
    this.#list = list;
  }

  get children(): Readings {
    return (this.#cells ??= this.#readingsOfCells());
  }

  #readingsOfCells(): Readings {
    const plan = flatPlans.get(this.param) as Plan;
    const raws = gather(plan, this.raw as object, this.#list);
    const cells: Readings = new Map();
    plan.params.forEach((param, slot) => {
      // Under `partial`, what was not sent has no reading.
      if (!Object.hasOwn(this.value, param.dest)) return;
      cells.set(param.dest, {
        param,
        raw: raws[slot],
        value: this.value[param.dest],
        isReusable: true,
        looksAt: undefined,
        isActive: true,
        children: undefined,
        faults: NONE,
        pending: NONE,
      });
    });
    return cells;
  }
}

/** Whether a reading names no place. A fault does, even one that a `oneOf` has taken back. */
export function canMove(reading: Reading): boolean {
  if (!isClear(reading)) return false;
  return reading instanceof FlatRow || [...(reading.children?.values() ?? [])].every(canMove);
}

/**
 * Reads a row of single values with no reading for each cell, since most rows of a long list are
 * never edited. Gives nothing for any other field, or for a row that is not simply right.
 */
export function readFlatRow(field: Field, raw: unknown): Reading | undefined {
  const { run, param, parent } = field;
  if (typeof field.key !== "number" || !(raw instanceof Entries) || keepsExtras(field)) return;
  let plan = flatPlans.get(param);
  if (plan === undefined) flatPlans.set(param, (plan = flatPlanOf(param)));
  if (!plan) return;

  const { read, faults, count } = run;
  const faultCount = faults.length;
  run.read = readField;
  const value = readField(field, raw, NO_VALUES);
  run.read = read;
  if (value && value !== FAILED) return new FlatRow(parent!, param, raw, value as Values);
  faults.length = faultCount;
  run.count = count;
}
