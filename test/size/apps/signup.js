import { bool, DictionaryParser, email, int, str } from "dictform";

export const signup = new DictionaryParser()
  .addParam("name", str, { required: true })
  .addParam("email", email, { required: true })
  .addParam("age", int, { required: true, min: 13 })
  .addParam("news", bool, { default: false });
