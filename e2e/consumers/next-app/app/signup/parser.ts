import { DictionaryParser, email, file, int, password, str } from "dictform";

export const signup = new DictionaryParser()
  .addParam("email", email, { required: true })
  .addParam("password", password, { required: true, minLength: 12 })
  .addParam("age", int, { min: 13 })
  .addParam("plan", str, { choices: ["free", "pro"], default: "free" })
  .addParam("avatar", file, { accept: "image/*", maxSize: 500_000 });
