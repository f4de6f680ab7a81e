import { DictionaryParser, int, str } from "dictform";

export const filters = new DictionaryParser()
  .addParam("q", str, { default: "" })
  .addParam("page", int, { min: 1, default: 1 });
