import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";
import { counts, spyOnControls } from "./counts.js";
import { makeItems } from "./inputs.js";
import { commands, VIEW_HEIGHT } from "./virtual-rows.jsx";

/** Two texts to alternate between. Neither is the default, so the field stays dirty throughout. */
const TEXTS = { valid: ["hello12", "hello1"], toggle: ["a", "ab"] };

const NEW_ITEM = { sku: "NEW", qty: 1, price: 2.5, gift: false };

/** The row that is typed in, in a virtual list. */
const VIRTUAL_ROW = 2;

/** Longer than any work that a library puts off with a short timer or to the next frame. */
const LATE_MS = 50;

// React ignores an input event if the value came through the setter that it puts on the element.
const setValue = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, "value").set;

/** The lowest priority: it runs after microtasks, timers that are due and all of React's tasks. */
const idle = () => scheduler.postTask(() => {}, { priority: "background" });
const pause = () => new Promise((resolve) => setTimeout(resolve, LATE_MS));

function defaultsOf(shape, size) {
  if (shape !== "flat") return { items: makeItems(size) };
  return Object.fromEntries(Array.from({ length: size }, (_, index) => [`f${index}`, "hello"]));
}

/**
 * Runs beside a form library, in its page. Each of `shapes` takes the default values
 * and gives a component. In it, each input is followed by the element that shows its error.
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
    input = inputs[workload.shape === "virtual" ? VIRTUAL_ROW * 4 : inputs.length / 2];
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
    const [first, second] = TEXTS[workload.action] ?? TEXTS.valid;
    return ((await type(first)) + (await type(second))) / 2;
  }

  async function timeMount() {
    await unmount();
    return mount();
  }

  async function timeStep(step) {
    const start = performance.now();
    step();
    await settle();
    return performance.now() - start;
  }

  async function timeSubmit() {
    submitted = undefined;
    const time = await timeStep(() => container.querySelector("form").requestSubmit());
    if (!submitted) throw new Error("The submit came after the clock stopped, or never.");
    return time;
  }

  function scrollPage() {
    const scroller = container.querySelector("[data-scroller]");
    scroller.scrollTop = (scroller.scrollTop + VIEW_HEIGHT) % (VIEW_HEIGHT * 100);
    // The browser's own event waits for the next frame.
    scroller.dispatchEvent(new Event("scroll"));
  }

  const timers = {
    valid: timeKeystroke,
    toggle: timeKeystroke,
    mount: timeMount,
    append: () => timeStep(() => commands.append(NEW_ITEM)),
    move: () => timeStep(() => commands.move(5, 15)),
    moveFar: () => timeStep(() => commands.move(5, workload.size - 1)),
    submit: timeSubmit,
    scroll: () => timeStep(scrollPage),
  };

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

    /** Edits one field, and in a virtual list adds, moves and scrolls too. Then it submits. */
    async outcome() {
      if (!root) await mount();
      await type("edited");
      const data = structuredClone(defaults);
      if (workload.shape === "virtual") {
        for (const timer of [timers.append, timers.move, timers.scroll, timers.moveFar])
          await timer();
        const { items } = data;
        items[VIRTUAL_ROW].sku = "edited";
        items.push(NEW_ITEM);
        for (const to of [15, workload.size - 1]) items.splice(to, 0, ...items.splice(5, 1));
      } else if (data.items) data.items[workload.size / 2].sku = "edited";
      else data[`f${workload.size / 2}`] = "edited";
      container.querySelector("form").requestSubmit();
      for (let tries = 0; !submitted && tries < 20; tries++) await pause();
      return { data, actual: JSON.parse(JSON.stringify(submitted ?? null)) };
    },

    /** Milliseconds for one operation, as the median of `count`. */
    async sample(count) {
      const time = timers[workload.action];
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
