import { type Context, createContext, useContext } from "react";
import { inDevelopment } from "../base/development.js";
import type { Commands } from "./create-handle.js";
import type { AnyForm, FormProps, FormScope } from "./form-handle.js";

export const FormContext: Context<FormScope | undefined> = /* @__PURE__ */ createContext<
  FormScope | undefined
>(undefined);

/** What a handle has besides its state. It is apart from the scope, since it changes with `action`. */
export interface FormCommands {
  readonly props: FormProps;
  readonly commands: Commands;
}

export const CommandsContext: Context<FormCommands | undefined> = /* @__PURE__ */ createContext<
  FormCommands | undefined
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
