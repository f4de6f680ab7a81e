import { joinPath, type Path, splitPath } from "../base/names.js";
import type { Field, Param, Plan } from "./model.js";

/** The field of `param` inside `parent`. Items pass their index or key. */
export function createField(
  parent: Field,
  param: Param,
  key: string | number = param.dest,
  name: string | number = param.name || key,
): Field {
  return {
    run: parent.run,
    settings: parent.settings,
    param,
    parent,
    owner: param.name ? undefined : parent,
    key,
    name,
    depth: parent.depth + 1,
  };
}

/** The same place, read as another param: a member of `oneOf` or `pipe`. */
export function asMember(field: Field, param: Param): Field {
  return { ...field, param, owner: field };
}

/** The field of the whole data, whose param stands for any that is not declared. */
function rootOf(field: Field): Field {
  return field.parent ? rootOf(field.parent) : field;
}

/** For a list whose blank items were dropped: the index that each of its values was sent with. */
export const sentIndexes: WeakMap<object, number[]> = /* @__PURE__ */ new WeakMap();

/** The field at a dest inside `outer`, whose params are those of `plan` and whose value is `value`. */
export function fieldAt(outer: Field, dest: string, plan?: Plan, value?: unknown): Field {
  let field = outer;
  for (const step of plan?.slots.dest.has(dest) ? [dest] : splitPath(dest)) {
    let { structure } = field.param.type;
    while (structure?.kind === "pipe") ({ structure } = structure.members[0]!.type);
    const inner = (field === outer && plan) || (structure?.kind === "object" && structure.plan);
    const param = inner && inner.params[inner.slots.dest.get(`${step}`)!];
    const key = sentIndexes.get(value as object)?.[step as number] ?? step;
    const item = structure && "item" in structure ? structure.item : rootOf(outer).param;
    field = param ? createField(field, param) : createField(field, item, key);
    value = (value as Record<string, unknown> | undefined)?.[step];
  }
  return field;
}

/** The way from the root to `field`, in dests (`"key"`) or in names. */
export function pathOf(field: Field, part: "key" | "name"): Path {
  if (!field.parent) return [];
  const path = pathOf(field.parent, part);
  path.push(field[part]);
  return path;
}

export function isRequired(field: Field): boolean {
  if (!field.param.required) return false;
  const ignored = field.settings.ignoreRequired;
  return !ignored?.some(
    (name) => name === field.param.name || name === joinPath(pathOf(field, "name")),
  );
}
