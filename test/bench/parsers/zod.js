import * as z from "zod";
import { parseHarness } from "../harness/parsing.js";
import { copy, messagesOf, nest } from "./glue.js";
import { zodSchemas } from "./zod-schemas.js";

// Once compiled, these are quicker than `z.coerce`.
const { signup, rows, query } = zodSchemas(
  (schema) => z.string().transform(Number).pipe(schema),
  z.stringbool().default(false),
);

function reader(schema, toObject) {
  // Without `strict`, a schema that cannot be compiled would quietly run uncompiled.
  const compiled = z.compile(schema, { strict: true });
  return (entries) => {
    const result = compiled.safeParse(toObject(entries));
    return result.success ? result.data : messagesOf(result.error.issues);
  };
}

export default parseHarness({
  signup: reader(signup, copy),
  rows: reader(rows, nest),
  query: reader(query, copy),
});
