import { act, render, screen } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import { ParsedForm } from "dictform/react";
import { version } from "react";
import { vi } from "vitest";

export const isReact18 = version.startsWith("18.");

/** Renders a form with a "Send" button. `view.form` is its latest handle. */
export function mount(parser, children, options = {}, renderOptions = undefined) {
  const view = { onSubmit: vi.fn(options.onSubmit) };
  const tree = (content, more) => (
    <ParsedForm parser={parser} {...options} onSubmit={view.onSubmit} {...more}>
      {(form) => {
        view.form = form;
        return (
          <>
            {typeof content === "function" ? content(form) : content}
            <button>Send</button>
          </>
        );
      }}
    </ParsedForm>
  );
  const { rerender, unmount } = render(tree(children), renderOptions);
  return Object.assign(view, {
    unmount,
    /** Renders again, and lets the mutation observer report. */
    update: (more, content = children) => act(async () => rerender(tree(content, more))),
    submitted: () => view.onSubmit.mock.lastCall?.[0],
  });
}

/** A plain input, labelled with its name. */
export function Input(props) {
  return <input aria-label={props.name} {...props} />;
}

export const control = (label) => screen.getByLabelText(label);
export const type = (label, text) => userEvent.type(control(label), text);
export const press = (text = "Send") => userEvent.click(screen.getByText(text));
export const wait = (ms = 0) => act(() => new Promise((resolve) => setTimeout(resolve, ms)));

/** A promise that the test settles, inside `act`. */
export function deferred() {
  const gate = {};
  gate.promise = new Promise((resolve, reject) => {
    gate.resolve = (value) => act(async () => resolve(value));
    gate.reject = (error) => act(async () => reject(error));
  });
  return gate;
}

/** Runs commands, and lets React and the mutation observer answer them. */
export const run = (commands) => act(async () => void (await commands()));

/** Silences `console.warn`, and gives a function that lists what it was told. */
export function catchWarnings() {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  return () => warn.mock.calls.map(([message]) => message);
}
