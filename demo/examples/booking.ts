import { DictionaryParser, email, int, str } from "dictform";

/** The one definition that the form and the server both read. */
export const booking = new DictionaryParser()
  .addParam("email", email, { required: true })
  .addParam("time", str, { required: true, choices: ["18:00", "19:00", "20:00"] })
  .addParam("guests", int, { required: true, min: 1, max: 12 });
