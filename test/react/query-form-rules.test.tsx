import { act, fireEvent, render, screen } from "@testing-library/react";
import { date, DictionaryParser, int, str } from "dictform";
import { useQueryForm } from "dictform/react";
import * as React from "react";
import { describe, expect, test } from "vitest";
import { open, startEachAfresh, wait } from "./query-support.js";

startEachAfresh();

const control = (name) => screen.getByLabelText(name);

async function run(action) {
  act(() => void action());
  await wait();
}

const type = (name, value) => run(() => fireEvent.input(control(name), { target: { value } }));

function Fields({ form, names }) {
  return (
    <form {...form.props}>
      {names.map((name) => (
        <input key={name} name={name} aria-label={name} />
      ))}
    </form>
  );
}

function Page({ parser, options, names, report, around = (fields) => fields }) {
  const form = useQueryForm(parser, options);
  React.useEffect(() => report(form));
  return around(<Fields form={form} names={names} />);
}

describe("a rule over several params", () => {
  const isInOrder = ({ from, to }) => !from || !to || from <= to || "Out of order";
  const start = (options?) =>
    new DictionaryParser().addParam("q", str).addParam("from", date, options);
  const range = (options?) => start(options).addParam("to", date, options);
  const validate = (to, { from }) => isInOrder({ from, to });

  function mount(parser, options?) {
    let form;
    const report = (handle) => void (form = handle);
    render(<Page parser={parser} options={options} names={["q", "from", "to"]} report={report} />);
    return form;
  }

  describe.each([
    ["a check with no dest", range().check(isInOrder)],
    ["a check at the other dest", range().check(isInOrder, { dest: "to" })],
    ["a check of required params", range({ required: true }).check(isInOrder)],
    ["a validate that looks back", start().addParam("to", date, { validate })],
  ])("%s", (_, parser) => {
    test("keeps a bad range out of the URL, and lets other params in", async () => {
      open("?from=2027-03-01&to=2027-03-09");
      mount(parser);
      await type("from", "2027-04-01");
      await type("q", "hat");
      expect(location.search).toBe("?from=2027-03-01&to=2027-03-09&q=hat");
      expect(control("from")).toHaveValue("2027-04-01");
      await type("to", "2027-04-09");
      expect(location.search).toBe("?from=2027-04-01&to=2027-04-09&q=hat");
    });

    test("holds against the URL's value while the other input has none that is valid", async () => {
      open("?from=2027-03-01&to=2027-03-09");
      mount(parser);
      await type("to", "soon");
      await type("from", "2027-04-01");
      expect(location.search).toBe("?from=2027-03-01&to=2027-03-09");
    });

    test("holds for reset(values), which is written whole once it is fixed", async () => {
      const form = mount(parser);
      await run(() => form.reset({ from: "2027-04-01", to: "2027-03-09" }));
      expect(location.search).not.toMatch(/from.*to/);
      await type("to", "2027-04-09");
      expect(location.search).toBe("?from=2027-04-01&to=2027-04-09");
    });
  });

  test("with no such rule, each input keeps its own debounce", async () => {
    mount(range(), { debounce: 300 });
    await type("q", "hat");
    await wait(200);
    await type("to", "2027-04-09");
    await wait(100);
    expect(location.search).toBe("?q=hat");
    await wait(200);
    expect(location.search).toBe("?q=hat&to=2027-04-09");
  });
});

describe.skipIf(!React.Activity).each(["the hook", "the form alone"])("with %s hidden", (part) => {
  const parser = new DictionaryParser()
    .addParam("q", str)
    .addParam("price", new DictionaryParser().addParam("min", int).addParam("max", int))
    .addParam("page", int, { default: 1 });
  const names = ["q", "price.min", "price.max"];
  const shown = () => names.map((name) => control(name).value);

  async function mountHidden() {
    open("?q=hat&price.min=1&price.max=9&page=3");
    let form;
    const report = (handle) => void (form = handle);
    function tree(mode) {
      const hide = (children) => <React.Activity mode={mode}>{children}</React.Activity>;
      const props = { parser, names, report, options: { clearOnEdit: ["page"] } };
      return part === "the hook" ? hide(<Page {...props} />) : <Page {...props} around={hide} />;
    }
    const { rerender } = render(tree("visible"));
    await type("q", "cap");
    await run(() => rerender(tree("hidden")));
    return { form, show: () => run(() => rerender(tree("visible"))) };
  }

  test("setValue reaches the URL at once, and the inputs when they show", async () => {
    const { form, show } = await mountHidden();
    await run(() => form.setValue("q", "sock"));
    await run(() => form.setValue("price.min", 5));
    expect(location.search).toBe("?q=sock&price.min=5&price.max=9");
    await show();
    expect([location.search, shown()]).toEqual([
      "?q=sock&price.min=5&price.max=9",
      ["sock", "5", "9"],
    ]);
  });

  test.each([
    [undefined, "", ""],
    [{ q: "sock" }, "?q=sock", "sock"],
  ])("so does reset(%j)", async (values, search, q) => {
    const { form, show } = await mountHidden();
    await run(() => form.reset(values));
    expect(location.search).toBe(search);
    await show();
    expect([location.search, shown()]).toEqual([search, [q, "", ""]]);
  });

  test("a later change of the URL wins", async () => {
    const { form, show } = await mountHidden();
    await run(() => form.setValue("q", "sock"));
    open("?q=cap");
    await show();
    expect([location.search, shown()]).toEqual(["?q=cap", ["cap", "", ""]]);
  });

  test.runIf(part === "the hook")("a command waits while another page shows", async () => {
    const { form, show } = await mountHidden();
    open("/about");
    await run(() => form.setValue("q", "sock"));
    expect(location.search).toBe("");
    open("/shop");
    await show();
    expect([location.search, shown()]).toEqual(["?q=sock", ["sock", "", ""]]);
  });
});

test("reset with keepEdits writes the fields that were not edited to the URL", async () => {
  const parser = new DictionaryParser().addParam("q", str).addParam("size", int);
  let form;
  render(<Page parser={parser} names={["q", "size"]} report={(handle) => void (form = handle)} />);
  await type("q", "hat");
  await run(() => form.reset({ q: "cap", size: 2 }, { keepEdits: true }));
  expect([control("size").value, location.search]).toEqual(["2", "?q=hat&size=2"]);
});
