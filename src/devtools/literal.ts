/** Whether a key can be written with no quotes. */
export function isIdentifier(key: string): boolean {
  return /^[A-Za-z_$][\w$]*$/.test(key);
}

/** Items between brackets: on one line if that fits in `width`, else one on each. */
export function enclose(open: string, items: string[], close: string, width: number): string {
  if (items.length === 0) return open + close;
  const pad = open === "{" ? " " : "";
  const line = `${open}${pad}${items.join(", ")}${pad}${close}`;
  if (line.length <= width && !line.includes("\n")) return line;
  return `${open}\n${items.map((item) => `${indent(item)},\n`).join("")}${close}`;
}

export function indent(text: string): string {
  return text.replace(/^/gm, "  ");
}

/** A value as JavaScript spells it, so that `3`, `"3"` and `3n` can be told apart. */
export function literal(value: unknown, width = 44): string {
  // These two end a line for `indent`, and JSON leaves them as they are.
  if (typeof value === "string") return JSON.stringify(value).replace(/[\u2028\u2029]/g, escape);
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value !== "object" || value === null) return String(value);
  if (value instanceof Date) return `new Date(${literal(value.toISOString())})`;
  if (value instanceof Set) return `new Set(${literal([...value], width)})`;
  if (value instanceof File) return `File(${literal(value.name)} /* ${value.size} bytes */)`;
  if (Array.isArray(value)) {
    const items = value.map((item) => literal(item, width));
    return enclose("[", items, "]", width);
  }
  const members = Object.entries(value).map(
    ([key, member]) => `${keyOf(key)}: ${literal(member, width)}`,
  );
  return enclose("{", members, "}", width);
}

function keyOf(key: string): string {
  // Written plainly, this key would set the prototype.
  if (key === "__proto__") return `["__proto__"]`;
  return isIdentifier(key) ? key : literal(key);
}

function escape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16)}`;
}
