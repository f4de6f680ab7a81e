import { bool, DictionaryParser, type Infer, int, list, str } from "dictform";

const ingredient = new DictionaryParser()
  .addParam("id", int)
  .addParam("food_name", str, { dest: "food", required: true })
  .addParam("grams", int, { required: true, min: 1 });

const oven = new DictionaryParser()
  .addParam("degrees_c", int, { dest: "degrees", min: 50, max: 300 })
  .addParam("fan", bool);

export const recipe = new DictionaryParser()
  .addParam("title", str, { required: true })
  .addParam("cook_note", str, { dest: "note" })
  .addParam("oven", oven, { required: true })
  .addParam("ingredient_list", list(ingredient), { dest: "ingredients" });

export type Recipe = Infer<typeof recipe>;
