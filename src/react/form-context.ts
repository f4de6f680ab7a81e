import { type Context, createContext, useContext } from "react";
import { inDevelopment } from "../base/development.js";
import type { AnyForm, FormScope } from "./form-handle.js";

export const FormContext: Context<FormScope | undefined> = /* @__PURE__ */ createContext<
  FormScope | undefined
>(undefined);

/** The form that `user`, a hook or a component, is in or was given. */
export function useScope(user: string, form?: AnyForm): FormScope {
  const nearest = useContext(FormContext);
  const scope = form?.["~scope"] ?? nearest;
  if (!scope) {
    let message = `${user} must be inside <ParsedForm>`;
    inDevelopment(() => (message += ". With useDictParser, render <ParsedForm form={form}>"));
    throw new Error(message);
  }
  return scope;
}
