import { render } from "@testing-library/react";
import { ParsedForm, useDictParser } from "dictform/react";
import { StrictMode, useEffect } from "react";

/**
 * Renders `children` in a form, under StrictMode. Gives the latest handle as `view.form`,
 * a control by its name, and `update` to render again with other options.
 */
export function renderForm(parser, children, options = {}) {
  const view = {};
  const keep = (form) => void (view.form = form);
  function Form({ given }) {
    const form = useDictParser(parser, given);
    useEffect(() => keep(form));
    return <ParsedForm form={form}>{children}</ParsedForm>;
  }
  const { container, rerender, unmount } = render(<Form given={options} />, {
    wrapper: StrictMode,
  });
  const all = (name) =>
    [...container.querySelectorAll("[name]")].filter((one) => one.name === name);
  return Object.assign(view, {
    all,
    unmount,
    element: container.querySelector("form"),
    control: (name) => all(name)[0],
    update: (given) => rerender(<Form given={given} />),
  });
}
