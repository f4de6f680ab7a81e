import { type ComponentType, type Context, createContext, type ReactNode } from "react";
import type { ParamInfo } from "../../parser/options.js";

/** What a replacement in `components` is given. It binds itself with `useField` or `useControl`. */
export interface AutoFieldProps {
  dest: string;
  /** The param's `label`, or else its dest in words. */
  label: string;
  param: ParamInfo;
  /** What would have been rendered, for a replacement that only wraps it. */
  children: ReactNode;
}

/** The words that generated fields add of their own. */
export interface AutoWords {
  add: string;
  remove: string;
  /** Labels the box in which a dict's new key is typed. */
  key: string;
  yes: string;
  no: string;
}

export interface AutoSettings {
  components: Readonly<Record<string, ComponentType<AutoFieldProps>>>;
  words: AutoWords;
}

export const DEFAULT_WORDS: AutoWords = {
  add: "Add",
  remove: "Remove",
  key: "New key",
  yes: "Yes",
  no: "No",
};

export const AutoContext: Context<AutoSettings> = /* @__PURE__ */ createContext({
  components: {},
  words: DEFAULT_WORDS,
});
