import {
  date,
  DictionaryParser,
  fromSchema,
  type Infer,
  int,
  Invalid,
  list,
  type Parser,
  str,
  toFormData,
  toJson,
} from "dictform";
import {
  type Changes,
  type DestOf,
  type FormOptions,
  type SubmitContext,
  useDictParser,
  useField,
  useFieldList,
  useParsedForm,
} from "dictform/react";
import { expectTypeOf } from "vitest";
import { z } from "zod";

const line = new DictionaryParser().addParam("sku", str, { required: true }).addParam("qty", int);
const home = new DictionaryParser()
  .addParam("city", str, { required: true })
  .addParam("floor", int);
const order = new DictionaryParser()
  .addParam("the-title", str, { dest: "title", required: true })
  .addParam("day", date)
  .addParam("home", home)
  .addParam("lines", list(line), {
    required: true,
    validate: () => new Invalid({ "[0].sku": "No" }),
  })
  .check(() => new Invalid({ title: "No" }));
type Order = Infer<typeof order>;
type Line = Infer<typeof line>;

export function useHandle() {
  const form = useDictParser(order, {
    keepUnmounted: true,
    onSubmit(_, { changes }) {
      expectTypeOf(changes).toEqualTypeOf<Changes<Order>>();
      toJson(order, changes);
    },
    onChange: (_, { isEdit }) => void expectTypeOf(isEdit).toEqualTypeOf<boolean>(),
  });
  expectTypeOf(form.changes.lines).toEqualTypeOf<Line[] | undefined>();
  expectTypeOf(form.changes.home?.city).toEqualTypeOf<string | undefined>();
  expectTypeOf(form.partialValues.lines?.[0]?.qty).toEqualTypeOf<number | null | undefined>();
  expectTypeOf(useField(order, "lines").partialValue?.[0]?.sku).toEqualTypeOf<string | undefined>();
  form.focus("lines[0].qty");
  form.reset({ title: "T" }, { keepEdits: true });
  form.setErrors({ errors: { lines: [null, { sku: ["No"] }] } });
  useFieldList(order, "lines").append({ sku: "A" }, { focus: true });
  // @ts-expect-error -- misspelt
  form.focus("titel");
  // @ts-expect-error -- a name, not a dest
  useParsedForm(order).focus("the-title");
  // @ts-expect-error -- misspelt
  toJson(order, { titel: "T" });
  // @ts-expect-error -- misspelt
  return form.changes.titel;
}

expectTypeOf<DestOf<Order, number>>().toEqualTypeOf<"home.floor" | `lines[${number}].qty`>();
expectTypeOf<DestOf<Order, { city: string }>>().toEqualTypeOf<"home">();

function NumberField<P extends Parser>({
  parser,
  dest,
}: {
  parser: P;
  dest: DestOf<Infer<P>, number>;
}) {
  return <input {...useField(parser, dest).props} />;
}

/** A group of fields that any form with such a group can use. */
function HomeFields<P extends Parser>({
  dest,
}: {
  parser: P;
  dest: DestOf<Infer<P>, Infer<typeof home>>;
}) {
  return <input {...useField(`${dest}.city`).props} />;
}

export const fields = [
  <NumberField key="1" parser={order} dest="lines[0].qty" />,
  <HomeFields key="2" parser={order} dest="home" />,
  // @ts-expect-error -- text, not a number
  <NumberField key="3" parser={order} dest="title" />,
];

/** A wrapper that passes on only what these options were once given. */
export function wrap<Data>(options: FormOptions<Data>): FormOptions<Data> {
  return {
    onChange: (result) => options.onChange?.(result),
    onSubmit: (values, context: SubmitContext) => options.onSubmit?.(values, context),
  };
}

const product = fromSchema(
  z.object({
    name: z.string(),
    note: z.string().optional(),
    size: z.object({ width: z.number().optional() }),
  }),
);

export function useChangesOfSchema() {
  const { changes } = useDictParser(product);
  toJson(product, changes);
  toFormData(product, changes);
  // @ts-expect-error -- only an optional field can be emptied
  toJson(product, { name: null });
}
