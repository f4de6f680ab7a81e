// What a schema library needs around it to read a form.
import { parseSubmission } from "@conform-to/react/future";

/** Quicker than `Object.fromEntries`, and it keeps the one repeated name. */
export function copy(entries) {
  const values = {};
  for (const [name, value] of entries) {
    if (name === "topics") (values.topics ??= []).push(value);
    else values[name] = value;
  }
  return values;
}

export function nest(entries) {
  return parseSubmission(entries).payload;
}

/** The first message for each field, which is what a form shows. */
export function messagesOf(issues) {
  const errors = {};
  for (const { path, message } of issues) errors[path.join(".")] ??= message;
  return errors;
}
