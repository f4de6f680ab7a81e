import assert from "node:assert/strict";
import { test } from "node:test";
import { render, screen } from "@testing-library/react";
import { bool, DictionaryParser, int, list, str, toReply } from "dictform";
import {
  type AutoFieldProps,
  AutoFields,
  ErrorSummary,
  FieldError,
  type FormHandle,
  ParsedForm,
  useControl,
  useDictParser,
  useDraft,
  useField,
  useFieldList,
} from "dictform/react";
import { createRef } from "react";
import { click, command, control, type } from "./page.js";
import { fixture } from "./support.js";

const row = new DictionaryParser().addParam("id", int).addParam("sku", str);
const order = new DictionaryParser()
  .addParam("full-name", str, { dest: "name", required: true, messages: { required: "Needed" } })
  .addParam("news", bool, { default: true })
  .addParam("plan", str)
  .addParam("topics", list(str))
  .addParam("stars", int)
  .addParam("items", list(row))
  .addParam("note", str);

const sent = () => order.safeParse(new FormData(document.forms[0])).data;

function Stars() {
  const { value, onChange, onBlur, ref, hidden } = useControl(order, "stars");
  return (
    <>
      <button type="button" ref={ref} onBlur={onBlur} onClick={() => onChange((value ?? 0) + 1)}>
        Star
      </button>
      {hidden}
    </>
  );
}

function Items() {
  const { rows, append, insert, move, remove } = useFieldList(order, "items");
  return (
    <>
      {rows.map(({ key, index, dest }) => (
        <p key={key}>
          <input type="hidden" name={`${dest}.id`} />
          <input name={`${dest}.sku`} />
          <button type="button" onClick={() => remove(index)}>{`Remove ${index}`}</button>
        </p>
      ))}
      <button type="button" onClick={() => append({ sku: "last" })}>
        Append
      </button>
      <button type="button" onClick={() => insert(0, { sku: "first" })}>
        Insert
      </button>
      <button type="button" onClick={() => move(0, 1)}>
        Move
      </button>
    </>
  );
}

function Name() {
  const { props, value, error, dirty, touched, required, isValidating } = useField(order, "name");
  const state = [value, error, dirty, touched, required, isValidating];
  return <input {...props} data-state={JSON.stringify(state)} />;
}

/** The overloads that take a dest alone. */
function Untyped() {
  const counts = [
    useField("n").value,
    useControl("stars").value,
    useFieldList("items").rows.length,
  ];
  return <output>{counts.join()}</output>;
}

test("<ParsedForm> refuses a wrong submit, and gives the values of a good one", async () => {
  const calls: unknown[] = [];
  const element = createRef<HTMLFormElement>();
  render(
    <ParsedForm
      parser={order}
      ref={element}
      id="order"
      className="wide"
      showErrors="submit"
      debounce={0}
      includeDisabled
      defaultValues={{ plan: "pro" }}
      onChange={({ success }) => calls.push(`change ${success}`)}
      onInvalid={({ errors }) => calls.push(errors.name)}
      onError={(error) => calls.push(error)}
      onSubmit={({ name, plan }, { formData, form, submitter }) => {
        calls.push([name, plan, formData.get("full-name"), form.id, submitter?.textContent]);
      }}
    >
      {(form) => (
        <>
          <ErrorSummary className="summary">Problems</ErrorSummary>
          <Name />
          <FieldError dest="name" className="error" />
          <input {...form.field("plan")} disabled />
          <button>Send</button>
        </>
      )}
    </ParsedForm>,
  );
  assert.equal(element.current?.className, "wide");
  await click("Send");
  assert.equal(calls.at(-1), "Needed");
  assert.equal(document.querySelector(".error")?.textContent, "Needed");
  assert.match(document.querySelector(".summary")!.textContent!, /Problems.*Needed/);
  await type("full-name", "Ada");
  assert.equal(calls.at(-1), "change true");
  assert.equal(control("full-name").dataset.state, '["Ada",null,true,false,true,false]');
  await click("Send");
  assert.deepEqual(calls.at(-1), ["Ada", "pro", "Ada", "order", "Send"]);
});

test("a handle's state and commands", async () => {
  const parser = new DictionaryParser()
    .addParam("n", int, { required: true })
    .addParam("size", str);
  const posted: unknown[] = [];
  let form!: FormHandle<{ n: number; size: string | null }>;
  function Page({ expose }: { expose(handle: typeof form): void }) {
    const handle = useDictParser(parser, {
      result: toReply(parser, { n: "7" }, { errors: { n: "Taken" } }),
      onSubmit: (values) => void posted.push(values),
    });
    expose(handle);
    const { values, errors, formErrors, dirty, touched, submitCount } = handle;
    const { isValid, isDirty, isValidating, isSubmitting } = handle;
    const state = {
      values,
      errors,
      formErrors,
      dirty,
      touched,
      submitCount,
      isValid,
      isDirty,
      isValidating,
      isSubmitting,
    };
    return (
      <form {...handle.props} data-state={JSON.stringify(state)}>
        <input {...handle.field("n")} />
        <input {...handle.field("size", { value: "S" })} />
        <FieldError form={handle} dest="n" />
        <ErrorSummary form={handle} />
      </form>
    );
  }
  const state = () => JSON.parse(document.forms[0]!.dataset.state!);
  render(<Page expose={(handle) => (form = handle)} />);
  assert.deepEqual(
    [control("n").value, state().errors, control("size").type],
    ["7", { n: "Taken" }, "radio"],
  );

  await command(() => form.reset({ n: 1 }));
  await command(() => form.setValue("n", 2));
  assert.deepEqual(state(), {
    values: { n: 2, size: null },
    errors: {},
    formErrors: [],
    dirty: { n: true },
    touched: {},
    submitCount: 0,
    isValid: true,
    isDirty: true,
    isValidating: false,
    isSubmitting: false,
  });
  await command(async () => assert.equal(await form.validate(["n"]), true));
  await command(() => form.submit());
  assert.deepEqual([posted, state().submitCount], [[{ n: 2, size: null }], 1]);
  await command(() => form.setErrors({ errors: { n: "No" }, formErrors: ["Down"] }));
  assert.deepEqual([state().errors, state().formErrors], [{ n: "No" }, ["Down"]]);
});

test("a form's action is given the form data", async () => {
  const posted: unknown[] = [];
  render(
    <ParsedForm parser={row} action={(formData) => void posted.push(formData.get("sku"))}>
      <input name="sku" defaultValue="A" />
      <button>Send</button>
    </ParsedForm>,
  );
  await click("Send");
  assert.deepEqual(posted, ["A"]);
});

test("rows and widgets", async () => {
  render(
    <ParsedForm parser={order} defaultValues={{ items: [{ sku: "own" }] }}>
      <Items />
      <Stars />
    </ParsedForm>,
  );
  for (const text of ["Append", "Insert", "Move", "Remove 2", "Star", "Star"]) await click(text);
  assert.deepEqual([sent().items?.map(({ sku }) => sku), sent().stars], [["own", "first"], 2]);
});

test("the hooks work without a parser argument", () => {
  const parser = order.extend().addParam("n", int);
  render(
    <ParsedForm parser={parser} defaultValues={{ n: 1, stars: 2, items: [] }}>
      <input name="n" />
      <Untyped />
    </ParsedForm>,
  );
  assert.equal(document.querySelector("output")?.textContent, "1,2,0");
});

function Framed({ dest, label, param, children }: AutoFieldProps) {
  return <section title={[dest, label, param.name].join()}>{children}</section>;
}

test("<AutoFields>", async () => {
  const words = { add: "More", remove: "Less", key: "Key", yes: "Aye", no: "Nay" };
  render(
    <ParsedForm parser={order}>
      <AutoFields dests={["name", "items"]} components={{ name: Framed }} words={words} />
    </ParsedForm>,
  );
  assert.ok(screen.getByTitle("name,Name,full-name").contains(control("full-name")));
  await command(() => screen.getByText(/More/).click());
  assert.ok(control("items[0].sku") && !control("note"));
});

function Drafted() {
  const form = useDictParser(order);
  const { clear } = useDraft(form, { key: "order", storage: sessionStorage });
  return (
    <ParsedForm form={form}>
      <input name="full-name" />
      <input {...form.field("news")} />
      <input name="plan" />
      <input type="checkbox" name="topics" value="a" />
      <input type="checkbox" name="topics" value="b" />
      <Stars />
      <Items />
      <textarea name="note" />
      <button type="button" onClick={clear}>
        Discard
      </button>
    </ParsedForm>
  );
}

test("a draft stored as version 1 opens", async () => {
  sessionStorage.setItem("order", fixture("draft-v1.json"));
  await command(() => render(<Drafted />));
  assert.deepEqual(sent(), {
    name: "Sample",
    news: false,
    plan: "pro",
    topics: ["a", "b"],
    stars: 4,
    items: [
      { id: 7, sku: "A" },
      { id: null, sku: "B" },
    ],
    note: "two\nlines",
  });
  await click("Discard");
  assert.equal(sessionStorage.getItem("order"), null);
});
