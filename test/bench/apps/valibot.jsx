import { decode } from "decode-formdata";
import { safeParse } from "valibot";
import { signup } from "./valibot-schema.js";

export const parse = (formData) =>
  safeParse(signup, decode(formData, { numbers: ["age"], booleans: ["news"] }));
