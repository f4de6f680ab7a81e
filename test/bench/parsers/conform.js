import { coerceFormValue } from "@conform-to/zod/v4/future";
import * as z from "zod";
import { parseHarness } from "../harness/parsing.js";
import { messagesOf, nest } from "./glue.js";
import { zodSchemas } from "./zod-schemas.js";

const { signup, rows, query } = zodSchemas((schema) => schema, z.boolean().default(false));

function reader(schema) {
  const coerced = coerceFormValue(schema);
  return (entries) => {
    const result = coerced.safeParse(nest(entries));
    return result.success ? result.data : messagesOf(result.error.issues);
  };
}

export default parseHarness({ signup: reader(signup), rows: reader(rows), query: reader(query) });
