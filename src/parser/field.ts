import { joinPath, type Path } from "../base/names.js";
import type { Field, Param } from "./model.js";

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
