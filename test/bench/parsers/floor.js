import { parseHarness } from "../harness/parsing.js";

function visit(entries) {
  let length = 0;
  for (const [name, value] of entries) length += name.length + value.length;
  return length;
}

export default parseHarness({ signup: visit, rows: visit, query: visit });
