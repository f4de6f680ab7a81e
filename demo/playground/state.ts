import { DictionaryParser, type Infer, type Messages, str } from "dictform";
import { de, es, fr, ja, pt, zh } from "dictform/messages";

export const VIEWS = {
  controls: "Params",
  rules: "JSON rules",
  typescript: "TypeScript",
  help: "Help",
  schema: "Schema",
};

export const SOURCES = { form: "Form", query: "Query string", json: "JSON" };

export const LANGUAGES = {
  en: "English",
  de: "Deutsch",
  es: "Español",
  fr: "Français",
  pt: "Português",
  ja: "日本語",
  zh: "中文",
};

export type Language = keyof typeof LANGUAGES;

export const MESSAGES: Record<Language, Messages> = { en: {}, de, es, fr, ja, pt, zh };

function keysOf<Key extends string>(table: Record<Key, string>): Key[] {
  return Object.keys(table) as Key[];
}

/** All that a link shares. Links are out in the world, so a new param needs a default. */
export const stateParser = new DictionaryParser()
  .addParam("rules", str, { default: "" })
  .addParam("view", str, { choices: keysOf(VIEWS), default: "controls" })
  .addParam("source", str, { choices: keysOf(SOURCES), default: "form" })
  .addParam("language", str, { choices: keysOf(LANGUAGES), default: "en" })
  .addParam("form", str, { default: "", description: "The form's entries, as a query" })
  .addParam("query", str, { default: "" })
  .addParam("json", str, { default: "" });

export type State = Infer<typeof stateParser>;
