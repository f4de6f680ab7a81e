import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";
import { counts, spyOnControls } from "./counts.js";
import { makeItems } from "./inputs.js";

/** Two texts to alternate between. Neither is the default, so the field stays dirty throughout. */
const TEXTS = { valid: ["hello12", "hello1"], toggle: ["a", "ab"] };

/** Longer than any work that a library puts off with a short timer or to the next frame. */
const LATE_MS = 50;

// React ignores an input event if the value came through the setter that it puts on the element.
const setValue = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, "value").set;

/** The lowest priority: it runs after microtasks, timers that are due and all of React's tasks. */
const idle = () => scheduler.postTask(() => {}, { priority: "background" });
const pause = () => new Promise((resolve) => setTimeout(resolve, LATE_MS));

function defaultsOf(shape, size) {
  if (shape === "list") return { items: makeItems(size) };
  return Object.fromEntries(Array.from({ length: size }, (_, index) => [`f${index}`, "hello"]));
}

/**
 * Runs beside a form library, in its page. `shapes.flat` and `shapes.list` take the default values
 * and give a component. In it, each input is followed by the element that shows its error.
 * The fields sit in one `<div>`: appended to the form one by one, they mount in quadratic time.
 */
export function formHarness(shapes) {
  const container = document.body.appendChild(document.createElement("div"));
  let workload, defaults, App, root, input, submitted, controlsRead;

  async function settle() {
    await idle();
    if (workload.layout) container.getBoundingClientRect();
  }

  async function mount() {
    const start = performance.now();
    root = createRoot(container);
    flushSync(() => root.render(<App onSubmit={(values) => void (submitted = values)} />));
    await settle();
    const time = performance.now() - start;
    // The middle field, or the first of the middle row.
    const inputs = container.querySelectorAll("input");
    input = inputs[inputs.length / 2];
    return time;
  }

  async function unmount() {
    root?.unmount();
    root = input = submitted = undefined;
    await idle();
  }

  async function type(text) {
    const start = performance.now();
    setValue.call(input, text);
    input.dispatchEvent(new InputEvent("input", { bubbles: true, inputType: "insertText" }));
    await settle();
    const time = performance.now() - start;
    const isShown = input.nextElementSibling.textContent !== "";
    if (isShown !== text.length < 2) {
      throw new Error(`After "${text}" the error is ${isShown ? "still" : "not yet"} shown.`);
    }
    return time;
  }

  async function timeKeystroke() {
    const [first, second] = TEXTS[workload.action];
    return ((await type(first)) + (await type(second))) / 2;
  }

  async function timeMount() {
    await unmount();
    return mount();
  }

  return {
    /** A keystroke needs a form: for one, this mounts it and gives the time that took. */
    async open(next) {
      workload = next;
      // Nothing in a hidden element is styled, laid out or painted.
      container.hidden = !workload.layout;
      defaults = defaultsOf(workload.shape, workload.size);
      App = shapes[workload.shape](structuredClone(defaults), { isCounting: !!controlsRead });
      if (workload.action === "mount") return;
      const time = await mount();
      input.focus();
      await timeKeystroke();
      return time;
    },

    /** Edits one field and submits. */
    async outcome() {
      if (!root) await mount();
      await type("edited");
      container.querySelector("form").requestSubmit();
      for (let tries = 0; !submitted && tries < 20; tries++) await pause();
      const data = structuredClone(defaults);
      if (data.items) data.items[workload.size / 2].sku = "edited";
      else data[`f${workload.size / 2}`] = "edited";
      return { data, actual: JSON.parse(JSON.stringify(submitted ?? null)) };
    },

    /** Milliseconds for one mount or keystroke, as the median of `count`. */
    async sample(count) {
      const time = workload.action === "mount" ? timeMount : timeKeystroke;
      const times = [];
      while (times.length < count) times.push(await time());
      return times.sort((a, b) => a - b)[count >> 1];
    },

    spy() {
      controlsRead = spyOnControls();
    },

    /** What one keystroke does. Fails if a render comes too late to be timed. */
    async count() {
      await pause();
      counts.renders = counts.values = 0;
      controlsRead?.clear();
      await type(TEXTS[workload.action][0]);
      const { renders } = counts;
      await pause();
      if (counts.renders !== renders) throw new Error("A render came after the clock stopped.");
      return { ...counts, controls: controlsRead?.size };
    },

    close: unmount,
  };
}
