import { fromRoot } from "../../.scripts/paths.js";

/** Each reads a text, an email, an int and a checkbox. `uses` names entries of features.js. */
export const apps = [
  { id: "parser", label: "Parser alone", uses: [] },
  { id: "query", label: "With `useQueryParams`", uses: ["React", "the URL", "writing values"] },
  {
    id: "form",
    label: "With `<ParsedForm>` and `<FieldError>`",
    uses: ["React", "the form store", "writing values"],
  },
  {
    id: "rows",
    label: "The form, with `useFieldList` and `useField`",
    uses: ["React", "the form store", "writing values", "lists", "lists of rows"],
  },
  {
    id: "both",
    label: "The form and `useQueryParams`",
    uses: ["React", "the form store", "the URL", "writing values"],
  },
].map((app) => ({ ...app, entry: fromRoot(`test/size/apps/${app.id}.jsx`) }));
