import { useQuery, useQueryClient } from "@tanstack/react-query";
import { toJson } from "dictform";
import {
  ErrorSummary,
  ParsedForm,
  useDictParser,
  useFieldList,
  useParsedForm,
} from "dictform/react";
import { useEffect, useRef } from "react";
import { Field } from "./field";
import { type Recipe, recipe } from "./recipe";
import { getRecipe, patchRecipe } from "./recipe-api";

const queryKey = ["recipe"];

async function readRecipe(response: Response): Promise<Recipe> {
  return recipe.parseDict(await response.json()).toDict();
}

export function RecipeForm({ autosave }: { autosave: boolean }) {
  const client = useQueryClient();
  const { data } = useQuery({ queryKey, queryFn: () => getRecipe().then(readRecipe) });
  const timer = useRef<number>(undefined);

  const form = useDictParser(recipe, {
    // The record reaches every field that has no unsaved edit, whenever it comes.
    defaultValues: data,
    // An ingredient's id has no input, and is sent all the same.
    keepUnmounted: true,

    async onSubmit(_, { changes }) {
      if (Object.keys(changes).length === 0) return;
      const response = await patchRecipe(JSON.stringify(toJson(recipe, changes)));
      // Its errors are nested and go by name. They land on their fields as they are.
      if (response.status === 422) return response.json();
      const saved = await readRecipe(response);
      await client.cancelQueries({ queryKey });
      client.setQueryData(queryKey, saved);
      form.reset(saved, { keepEdits: true });
    },

    onChange({ success }, { isEdit }) {
      if (!isEdit) return;
      clearTimeout(timer.current);
      if (autosave && success) timer.current = window.setTimeout(form.submit, 400);
    },
  });

  return (
    <ParsedForm form={form} aria-busy={!data}>
      <fieldset disabled={!data}>
        <Field dest="title" label="Title" />
        <Field dest="note" label="Note" />
        <div className="columns">
          <Field dest="oven.degrees" label="Oven, °C" />
          <Field dest="oven.fan" label="With a fan" />
        </div>
        <Ingredients />
      </fieldset>
      <ErrorSummary />
      <Save />
    </ParsedForm>
  );
}

function Ingredients() {
  const { rows, append, remove } = useFieldList(recipe, "ingredients");
  return (
    <div className="items ingredients">
      {rows.map(({ key, index, dest }) => (
        <fieldset key={key} aria-label={`Ingredient ${index + 1}`}>
          <Field dest={`${dest}.food`} label="Food" />
          <Field dest={`${dest}.grams`} label="Grams" />
          <button type="button" aria-label="Remove" onClick={() => remove(index)}>
            ×
          </button>
        </fieldset>
      ))}
      <button type="button" onClick={() => append({}, { focus: true })}>
        Add an ingredient
      </button>
    </div>
  );
}

function Save() {
  const { isDirty, isSubmitting } = useParsedForm(recipe);

  useEffect(() => {
    if (!isDirty) return;
    const ask = (event: Event) => event.preventDefault();
    addEventListener("beforeunload", ask);
    return () => removeEventListener("beforeunload", ask);
  }, [isDirty]);

  return <button disabled={!isDirty}>{isSubmitting ? "Saving…" : "Save"}</button>;
}
