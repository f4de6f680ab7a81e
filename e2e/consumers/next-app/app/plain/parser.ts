import { pick } from "dictform";
import { signup } from "../signup/parser";

export const subscription = pick(signup, ["email"]);
