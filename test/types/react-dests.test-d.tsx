import {
  bool,
  datetime,
  dict,
  DictionaryParser,
  file,
  int,
  lazy,
  list,
  type Parser,
  set,
  str,
  tuple,
  variant,
} from "dictform";
import {
  type Dest,
  useControl,
  useDictParser,
  useDraft,
  useField,
  useFieldList,
} from "dictform/react";
import { expectTypeOf } from "vitest";

const line = new DictionaryParser()
  .addParam("qty", int, { required: true })
  .addParam("tags", list(str));
const order = new DictionaryParser()
  .addParam("full-name", str, { dest: "name", required: true })
  .addParam("price.net", int, { default: 0 })
  .addParam("plan", str, { choices: ["free", "pro"] })
  .addParam("gift", bool)
  .addParam("due", datetime)
  .addParam("scan", file)
  .addParam("sizes", set(int))
  .addParam("items", list(line))
  .addParam("home", new DictionaryParser().addParam("city", str, { required: true }))
  .addParam("point", tuple(int, str))
  .addParam("stock", dict(int))
  .addParam(
    "pay",
    variant("by", {
      card: new DictionaryParser().addParam("last4", int, { required: true }),
      cash: new DictionaryParser(),
    }),
  );

export function Fields() {
  const form = useDictParser(order, { defaultValues: { items: [{ qty: 1 }] } });
  expectTypeOf(useDraft(form, { key: "k", storage: sessionStorage })).toEqualTypeOf<{
    clear(): void;
  }>();
  form.setValue("items[0].qty", 2);
  form.setValue("items", [{ tags: ["a"] }]);
  form.setValue("stock.a1", 2);
  form.setValue("point[1]", "a");
  form.setValue("due", null);
  // @ts-expect-error a name is no dest
  form.field("full-name");
  // @ts-expect-error a row has no such param
  form.field("items[0].cost");
  // @ts-expect-error a date is not looked into
  form.field("due.getTime");
  // @ts-expect-error not one of the choices
  form.field("plan", { value: "gold" });
  // @ts-expect-error the wrong type
  form.setValue("items[0].qty", "2");
  // @ts-expect-error the wrong type for this position
  form.setValue("point[0]", "a");
  // @ts-expect-error the wrong type
  form.reset({ items: [{ qty: "1" }] });
  return (
    <form {...form.props}>
      <input {...form.field("name")} />
      <select {...form.field("sizes")} />
      <textarea {...form.field("home.city")} />
      <input {...form.field("plan", { value: "pro" })} />
      <input {...form.field("sizes", { value: 40 })} />
      <input {...form.field("gift", { value: false })} />
      {form.errors["items[3].tags[0]"]}
    </form>
  );
}

export function useHooks() {
  const items = useFieldList(order, "items");
  const { dest } = items.rows[0]!;
  items.append({ qty: 1 });
  // @ts-expect-error the wrong type
  items.insert(0, { qty: "1" });
  // @ts-expect-error no list
  useFieldList(order, "name");
  useFieldList(order, `${dest}.tags`).append("a");
  useFieldList(order, "sizes").append(40);
  expectTypeOf(useField(order, `${dest}.qty`).value).toEqualTypeOf<number | undefined>();
  expectTypeOf(useField(order, "price.net").value).toEqualTypeOf<number | undefined>();
  expectTypeOf(useField(order, "pay.last4").value).toEqualTypeOf<number | undefined>();
  expectTypeOf(useControl(order, "point[1]").value).toEqualTypeOf<string | null>();
  expectTypeOf(useControl(order, "due").value).toEqualTypeOf<Date | null>();
  expectTypeOf(useControl(order, "sizes").value).toEqualTypeOf<Set<number> | null>();
  expectTypeOf(useControl("anything").value).toEqualTypeOf<unknown>();
}

interface Tree {
  label: string;
  children: Tree[];
}
const tree: Parser<Tree> = new DictionaryParser()
  .addParam("label", str, { required: true })
  .addParam("children", list(lazy(() => tree)), { default: [] });

export function useTree() {
  expectTypeOf(useField(tree, "children[0].children[1].label").value).toEqualTypeOf<
    string | undefined
  >();
  const deep = "children[0].children[0].children[0].children[0].children[0]";
  expectTypeOf(useField(tree, `${deep}.label`).value).toEqualTypeOf<string | undefined>();
  useFieldList(tree, `${deep}.children`).append({ label: "leaf" });
  // @ts-expect-error no such param
  useField(tree, "children[0].name");
}

export function useUntyped(parser: Parser) {
  useFieldList(parser, "any").append(1);
  useFieldList(new DictionaryParser(), "any[0].thing").append(1);
}

expectTypeOf<Dest<{ a: number; b: { c: string }[] }>>().toEqualTypeOf<
  "a" | "b" | `b[${number}]` | `b[${number}].c`
>();
