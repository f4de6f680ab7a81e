"use client";

export { FormDevtools, type FormDevtoolsProps } from "./form-devtools.js";
