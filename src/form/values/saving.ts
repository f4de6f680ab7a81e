import { isEqual } from "../../base/equal.js";
import type { Text } from "../controls/control.js";
import type { DynamicField } from "./dynamic-field.js";
import type { ValuesHost } from "./field-values.js";

/** Notes what an accepted submit sends. One that skips validation sends none of its `errors`. */
export function beginSave({ values }: ValuesHost, errors: Record<string, string>): void {
  const sent = new Map<string | DynamicField, readonly Text[]>();
  for (const dest of values.edits.dests) {
    const isSent = values.counts(dest) && !Object.hasOwn(errors, dest);
    if (isSent) sent.set(dest, values.textsAt(dest) ?? []);
  }
  for (const field of values.dynamic?.all ?? []) if (field.keys) sent.set(field, field.keys);
  values.saves.begin(sent);
}

/** Whether anything has been edited since the submit that is under way was accepted. */
export function hasUnsentEdits({ values }: ValuesHost): boolean {
  const { saves, edits, dynamic } = values;
  const isUnsent = (dest: string): boolean => {
    const sent = saves.sentOf(dest);
    return sent ? !values.isSame(dest, values.textsAt(dest) ?? [], sent) : values.isDirty(dest);
  };
  const hasOtherKeys = (field: DynamicField): boolean => {
    const sent = saves.sentOf(field);
    return sent ? !isEqual(sent, field.keys) : !!field.keys && field.isDirty();
  };
  return edits.dests.some(isUnsent) || !!dynamic?.all.some(hasOtherKeys);
}
