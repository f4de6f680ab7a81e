import { act, fireEvent, render, screen } from "@testing-library/react";
import { DictionaryParser, file, int, str } from "dictform";
import { FieldError, ParsedForm, useDictParser, useField } from "dictform/react";
import * as React from "react";
import { describe, expect, test, vi } from "vitest";
import { control, Input, isReact18, mount, press, type, wait } from "./form-support.js";
import { serverHtml } from "./server-html.js";

const person = new DictionaryParser().addParam("name", str).addParam("age", int, { min: 13 });
const enter = (input, value) => fireEvent.input(input, { target: { value } });

describe("what renders", () => {
  function Field({ dest, onRender }) {
    const { props, error } = useField(dest);
    React.useEffect(() => void onRender(dest));
    return (
      <p>
        <input {...props} />
        {error}
      </p>
    );
  }

  test("of 500 useField components, none for a keystroke and one when its error toggles", () => {
    const parser = new DictionaryParser();
    const dests = Array.from({ length: 500 }, (_, index) => `f${index}`);
    for (const dest of dests) parser.addParam(dest, int, { min: 13 });
    const [onRender, onFormRender] = [vi.fn(), vi.fn()];
    const fields = dests.map((dest) => <Field key={dest} dest={dest} onRender={onRender} />);
    mount(parser, () => (onFormRender(), fields));
    expect(onRender).toHaveBeenCalledTimes(500);
    const input = document.querySelector("[name=f250]");
    const rendersFor = (value) => {
      onRender.mockClear();
      enter(input, value);
      return onRender.mock.calls.flat();
    };
    expect(["20", "2", "3", "30", "300"].map(rendersFor)).toEqual([[], ["f250"], [], ["f250"], []]);
    expect(onFormRender).toHaveBeenCalledOnce();
  }, 30_000);

  function Reader({ member, onRender }) {
    const form = useDictParser(person);
    React.useEffect(() => void onRender());
    return (
      <form {...form.props}>
        <Input name="age" />
        <output>{JSON.stringify(form[member])}</output>
      </form>
    );
  }

  test.each([
    ["values", 3, '{"name":null,"age":2000}'],
    ["errors", 2, "{}"],
    ["isValid", 2, "true"],
    ["isDirty", 1, "true"],
    ["submitCount", 0, "0"],
  ])("a component that reads %s renders %i times", (member, count, shown) => {
    const onRender = vi.fn();
    render(<Reader member={member} onRender={onRender} />);
    const atFirst = screen.getByRole("status").textContent;
    enter(control("age"), "2");
    expect(screen.getByRole("status").textContent !== atFirst).toBe(count > 0);
    for (const value of ["20", "20 ", "2000"]) enter(control("age"), value);
    expect(onRender).toHaveBeenCalledTimes(1 + count);
    expect(screen.getByRole("status")).toHaveTextContent(shown);
  });

  function State({ dest }) {
    const { value, required, dirty, touched } = useField(dest);
    return (
      <output aria-label={`${dest} state`}>
        {JSON.stringify([value, required, dirty, touched])}
      </output>
    );
  }

  test("useField follows a nested field and the group around it", async () => {
    const address = new DictionaryParser().addParam("zip", int, { required: true });
    const parser = new DictionaryParser().addParam("home", address, { required: true });
    mount(
      parser,
      <>
        <Input name="home.zip" />
        <State dest="home.zip" />
        <State dest="home" />
      </>,
    );
    expect(control("home.zip state")).toHaveTextContent("[null,true,false,false]");
    await type("home.zip", "7{Tab}");
    expect(control("home.zip state")).toHaveTextContent("[7,true,true,true]");
    expect(control("home state")).toHaveTextContent('[{"zip":7},true,true,true]');
  });
});

describe("a parser built during render", () => {
  function Inline({ min, getToken }) {
    const parser = new DictionaryParser()
      .addParam("age", int, { min })
      .addParam("token", str, { default: getToken });
    const form = useDictParser(parser, { messages: { min: () => `Not under ${min}` } });
    return (
      <form {...form.props}>
        <Input {...form.field("age")} />
        <FieldError form={form} dest="age" />
        <output>{JSON.stringify([form.values, form.dirty])}</output>
      </form>
    );
  }

  test.each([
    ["fixed", () => "t"],
    ["random", () => String(Math.random())],
  ])("with a %s default neither loops nor loses state", async (_, getToken) => {
    const { rerender } = render(<Inline min={13} getToken={getToken} />);
    await type("age", "15");
    expect(screen.getByRole("status")).toHaveTextContent(/"age":15.*"age":true/);
    rerender(<Inline min={18} getToken={getToken} />);
    expect(control("age")).toHaveAccessibleDescription("Not under 18");
    expect(control("age")).toHaveValue("15");
  });
});

describe("ParsedForm", () => {
  test("passes on attributes and a ref, but no option", () => {
    const ref = React.createRef();
    render(<ParsedForm parser={person} ref={ref} id="f" className="wide" debounce={1} strict />);
    expect(ref.current.getAttributeNames().sort()).toEqual(["class", "id", "method", "novalidate"]);
    expect([ref.current.id, ref.current.method]).toEqual(["f", "post"]);
  });

  test("is multipart if it has a file, and keeps native validation on the server", () => {
    const html = serverHtml(<ParsedForm parser={new DictionaryParser().addParam("cv", file)} />);
    expect(html).toMatch(/enctype="multipart\/form-data"/i);
    expect(html).not.toMatch(/novalidate/i);
  });

  function Handled({ onSubmit }) {
    const form = useDictParser(person, { onSubmit });
    return (
      <ParsedForm form={form}>
        <Input name="age" />
        <FieldError dest="age" />
        <button>Send</button>
      </ParsedForm>
    );
  }

  test("takes a handle, and calls the latest onSubmit", async () => {
    const [stale, latest] = [vi.fn(), vi.fn()];
    render(<Handled onSubmit={stale} />).rerender(<Handled onSubmit={latest} />);
    await type("age", "2");
    expect(control("age")).toHaveAccessibleDescription("Enter 13 or more");
    await type("age", "0{Enter}");
    expect([stale.mock.calls.length, latest.mock.calls.length]).toEqual([0, 1]);
  });
});

describe("the life of a form", () => {
  test("under StrictMode each handler is called once", async () => {
    const onChange = vi.fn();
    const view = mount(person, <Input name="name" />, { onChange }, { wrapper: React.StrictMode });
    await type("name", "a");
    await press();
    expect([onChange.mock.calls.length, view.onSubmit.mock.calls.length]).toEqual([1, 1]);
  });

  test("two forms of one parser share no state and no id", async () => {
    const [one, two] = ["one", "two"].map((label) =>
      mount(person, (form) => (
        <>
          <input {...form.field("age")} aria-label={label} />
          <FieldError dest="age" />
        </>
      )),
    );
    await type("one", "5");
    expect([one.form.isValid, two.form.isValid]).toEqual([false, true]);
    expect(control("two")).toBeValid();
    expect(control("one").id).not.toBe(control("two").id);
  });

  test.skipIf(isReact18)("Activity keeps errors and flags, and resumes an async rule", async () => {
    const parser = person.extend().addParam("user", str, { validateAsync: async () => "Taken" });
    const form = (
      <ParsedForm parser={parser} debounce={0}>
        {({ dirty }) => (
          <>
            <Input name="age" />
            <FieldError dest="age" />
            <Input name="user" />
            <FieldError dest="user" />
            <output>{Object.keys(dirty).join()}</output>
          </>
        )}
      </ParsedForm>
    );
    const { rerender } = render(<React.Activity mode="visible">{form}</React.Activity>);
    enter(control("age"), "5");
    enter(control("user"), "a");
    rerender(<React.Activity mode="hidden">{form}</React.Activity>);
    await wait();
    rerender(<React.Activity mode="visible">{form}</React.Activity>);
    await wait();
    expect(control("age")).toHaveAccessibleDescription("Enter 13 or more");
    expect(control("user")).toHaveAccessibleDescription("Taken");
    expect(screen.getByRole("status")).toHaveTextContent("age,user");
    enter(control("age"), "50");
    expect(control("age")).toBeValid();
  });

  test("unmounting removes every listener, and the observer", async () => {
    // React adds listeners of its own with the first root.
    render(<p />);
    const spyOnBoth = (method) => [document, window].map((target) => vi.spyOn(target, method));
    const [added, removed] = [spyOnBoth("addEventListener"), spyOnBoth("removeEventListener")];
    const disconnect = vi.spyOn(MutationObserver.prototype, "disconnect");
    const view = mount(person, <Input name="age" />);
    await act(async () => view.unmount());
    const callsOf = (spies) =>
      spies.flatMap(({ mock }) => mock.calls).filter(([name]) => name !== "error");
    expect(callsOf(added).length).toBeGreaterThan(0);
    expect(callsOf(removed)).toEqual(expect.arrayContaining(callsOf(added)));
    expect(disconnect).toHaveBeenCalledOnce();
  });
});
