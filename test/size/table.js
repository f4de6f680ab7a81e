/** Prints a Markdown table under a heading, padded so that it also reads in a terminal. */
export function printTable(title, head, rows, note) {
  const cells = [head, ...rows].map((row) => head.map((_, column) => String(row[column] ?? "")));
  const widths = head.map((_, column) => Math.max(3, ...cells.map((row) => row[column].length)));
  const pad = (cell, column) => cell[column === 0 ? "padEnd" : "padStart"](widths[column]);
  const rule = widths.map((width, column) => (column === 0 ? "-" : ":").padStart(width, "-"));
  const lines = cells.toSpliced(1, 0, rule).map((row) => `| ${row.map(pad).join(" | ")} |`);
  console.log(`\n### ${title}\n\n${lines.join("\n")}`);
  if (note) console.log(`\n${note}`);
}

export function kilobytes(bytes) {
  return (bytes / 1000).toFixed(2);
}
