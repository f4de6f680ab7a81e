import { fromSchema } from "dictform";
import * as z from "zod";
import { parseHarness } from "../harness/parsing.js";
import { zodSchemas } from "./zod-schemas.js";

// The very schemas that Conform is given.
const { signup, rows, query } = zodSchemas((schema) => schema, z.boolean().default(false));

function reader(schema) {
  const parser = fromSchema(schema);
  return (entries) => {
    const result = parser.safeParse(entries);
    return result.success ? result.data : result.errors;
  };
}

export default parseHarness({ signup: reader(signup), rows: reader(rows), query: reader(query) });
