import { signup } from "./signup.js";

export const parse = (formData) => signup.safeParse(formData);
