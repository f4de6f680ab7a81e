import * as v from "valibot";

export const signup = v.object({
  name: v.pipe(v.string(), v.nonEmpty()),
  email: v.pipe(v.string(), v.email()),
  age: v.pipe(v.number(), v.integer(), v.minValue(13)),
  news: v.boolean(),
});
