/** The anchor of an entry in the troubleshooting page. */
type Entry =
  | "a-field-is-wrong-and-cannot-be-fixed"
  | "an-input-is-not-read"
  | "a-value-is-missing-from-the-submit"
  | "an-input-in-a-dialog-is-not-sent"
  | "a-widget-shows-one-value-and-sends-another"
  | "a-number-input-misreads-a-comma"
  | "a-schema-threw";

/** The manual ships in the package, so the link always fits the version that is installed. */
const PAGE = "node_modules/dictform/docs/troubleshooting.md";

/** Warns a developer, with a link to the fix. Call it inside `inDevelopment`. */
export function warn(entry: Entry, message: string, ...details: unknown[]): void {
  console.warn(`dictform: ${message}\nSee ${PAGE}#${entry}`, ...details);
}
