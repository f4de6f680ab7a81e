import { type Context, createContext, useContext } from "react";
import type { AnyForm, FormScope } from "./form-handle.js";

export const FormContext: Context<FormScope | undefined> = /* @__PURE__ */ createContext<
  FormScope | undefined
>(undefined);

/** The form that `user`, a hook or a component, is in or was given. */
export function useScope(user: string, form?: AnyForm): FormScope {
  const nearest = useContext(FormContext);
  const scope = form?.["~scope"] ?? nearest;
  if (!scope) {
    throw new Error(
      `${user} must be inside <ParsedForm>. With useDictParser, render <ParsedForm form={form}>`,
    );
  }
  return scope;
}
