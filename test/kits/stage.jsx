// Shows one widget at a time in a form, for the specs, which call `window.show`.
import { bool, date, DictionaryParser, int, list, str } from "dictform";
import { Control, FieldError, ParsedForm } from "dictform/react";
import { Fragment, StrictMode, useState } from "react";
import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";

const required = { required: true };
const params = {
  text: [str, required],
  amount: [int, required],
  select: [str, required],
  multi: [list(str), required],
  radios: [str, required],
  box: [bool, { choices: [true] }],
  slider: [int, { ...required, min: 1 }],
  date: [date, required],
};

const keepForm = (form) => void (window.form = form);
const keepSent = (values) => void (window.sent = values);

function WidgetForm({ parser, children, options }) {
  return (
    <ParsedForm parser={parser} onSubmit={keepSent} {...options}>
      {(form) => (
        <>
          {keepForm(form)}
          <button>Send</button> <button type="reset">Reset</button>
          <div id="widget" style={{ margin: 24, width: 300 }}>
            {children}
          </div>
          <FieldError dest="pick" />
        </>
      )}
    </ParsedForm>
  );
}

/**
 * `widgets` has each widget by its kind and a name. It comes as `named`, which is
 * given `{ name }`, and as `bound`, the child of a `<Control>`. `pages` are shown whole.
 */
export function stage({ widgets = {}, pages = {}, Provider = Fragment }) {
  const root = createRoot(document.body.appendChild(document.createElement("main")));
  let count = 0;
  function render(content) {
    window.sent = undefined;
    flushSync(() =>
      root.render(
        <StrictMode key={count++}>
          <Provider>{content}</Provider>
        </StrictMode>,
      ),
    );
  }

  window.show = (id, binding, options) => {
    const parser = new DictionaryParser().addParam("pick", ...params[id.split(" ")[0]]);
    const { named, bound } = widgets[id];
    const widget =
      binding === "name" ? named({ name: "pick" }) : <Control dest="pick">{bound}</Control>;
    render(
      <WidgetForm parser={parser} options={options}>
        {widget}
      </WidgetForm>,
    );
  };
  window.clear = () => render(null);
  window.showPage = (id, options) => {
    const Page = pages[id];
    render(<Page onSubmit={keepSent} {...options} />);
  };
}

/** A page for a recipe's `Fields`. */
export function recipePage({ order, Fields }) {
  return (options) => (
    <ParsedForm parser={order} {...options}>
      <button>Send</button> <button type="reset">Reset</button>
      <Fields />
    </ParsedForm>
  );
}

/** A page with one widget in a kit's dialog or popover. */
export function dialogPage(Dialog, widget) {
  const parser = new DictionaryParser().addParam("pick", str, required);
  return function DialogPage(options) {
    const [isOpen, setOpen] = useState(false);
    return (
      <ParsedForm parser={parser} keepUnmounted onInvalid={() => setOpen(true)} {...options}>
        <button>Send</button> <button type="reset">Reset</button>
        <Dialog isOpen={isOpen}>
          <div id="widget">
            <Control dest="pick">{widget}</Control>
          </div>
          <button type="button" onClick={() => setOpen(false)}>
            Done
          </button>
        </Dialog>
        <button type="button" onClick={() => setOpen(true)}>
          Open
        </button>
      </ParsedForm>
    );
  };
}

/** A widget that takes the props of a `<Control>` as they are, or as `adapt` makes them. */
export function widget(render, adapt = ({ props }) => props) {
  return { named: render, bound: (control) => render(adapt(control)) };
}

export const asText = ({ props, text }) => ({ ...props, value: text });
