import { act, cleanup, fireEvent, render } from "@testing-library/react";
import fc from "fast-check";
import { StrictMode } from "react";
import { expect, test, vi } from "vitest";
import {
  destsOf,
  get,
  Model,
  parser,
  randomFrom,
  randomRecord,
  randomRow,
  randomValue,
  TOPICS,
  valuesOf,
} from "./model/model.js";
import { Page } from "./model/page.js";

// One run here renders a form and takes many steps, so it counts for fifty.
const settings = {
  numRuns: Math.ceil(Number(process.env.FUZZ_RUNS || 150) / 50),
  seed: Number(process.env.FUZZ_SEED || 20270309),
};

const isShown = (element) => !element.closest('[style*="display: none !important"],[hidden]');
const shown = (selector) => [...document.querySelectorAll(selector)].filter(isShown);
const sorted = (values) => ({ ...values, topics: values.topics.toSorted() });

/** A form and its model, with the steps that change both. Each step says what it did. */
class Run {
  constructor(seed, keepUnmounted) {
    const random = randomFrom(seed);
    const rowKey = keepUnmounted ? random.pick(["key", "key", "index", "slot"]) : "key";
    this.keepUnmounted = keepUnmounted;
    this.defaultValues = randomRecord(random);
    this.model = new Model(this.defaultValues);
    this.view = { hasGeneral: true, hasDialog: true, hasRows: true, firstRow: 0, rowKey };
    if (keepUnmounted)
      for (const part of ["hasGeneral", "hasDialog", "hasRows"])
        this.view[part] = random.below(3) > 0;
    this.log = [`start ${JSON.stringify([this.view, this.defaultValues])}`];
    this.rendered = render(this.page(), { wrapper: StrictMode });
  }

  seen = (handles) => void Object.assign(this, handles);

  onSubmit = (values, { formData }) => {
    this.submitted = { values, formData };
    return this.answer;
  };

  page() {
    const { view, keepUnmounted, seen, defaultValues, onSubmit } = this;
    return <Page {...{ view, keepUnmounted, seen, defaultValues, onSubmit }} />;
  }

  show(change) {
    this.view = { ...this.view, ...change };
    this.rendered.rerender(this.page());
    return `show ${JSON.stringify(change)}`;
  }

  type(random) {
    const element = random.pick(shown("[data-dest]:not([type=hidden])"));
    const dest = element?.dataset.dest;
    if (!destsOf(this.model.record).includes(dest)) return;
    let value = randomValue(random, dest);
    if (element.choose) element.choose(value);
    else if (element.type === "radio" || element.type === "checkbox") {
      const isTicked = (topic) =>
        this.model.record.topics.includes(topic) !== (topic === element.value);
      if (dest === "topics") value = TOPICS.filter(isTicked);
      else value = element.type === "radio" ? element.value : !element.checked;
      fireEvent.click(element);
    } else {
      const event = element.localName === "select" ? "change" : "input";
      fireEvent[event](element, { target: { value: value ?? "" } });
    }
    this.model.set(dest, value);
    return `type ${dest} ${value}`;
  }

  setValue(random) {
    const dest = random.pick([...destsOf(this.model.record), "rows", "rows"]);
    const value = dest === "rows" ? randomRecord(random).rows : randomValue(random, dest);
    this.form.setValue(dest, value);
    this.model.set(dest, value);
    return `setValue ${dest} ${JSON.stringify(value)}`;
  }

  changeRows(random) {
    const { length } = this.model.record.rows;
    const [a, b, row] = [random.below(length), random.below(length), randomRow(random)];
    const changes = {
      append: [[row], (rows) => rows.push(structuredClone(row))],
      insert: [[a, row], (rows) => rows.splice(a, 0, structuredClone(row))],
      remove: [[a], (rows) => rows.splice(a, 1)],
      move: [[a, b], (rows) => rows.splice(b, 0, ...rows.splice(a, 1))],
      swap: [[a, b], (rows) => ([rows[a], rows[b]] = [rows[b], rows[a]])],
      duplicate: [[a], (rows) => rows.splice(a, 0, structuredClone(rows[a]))],
    };
    const name = length > 0 ? random.pick(Object.keys(changes)) : "append";
    const [args, change] = changes[name];
    this.list[name](...args);
    this.model.changeRows(change);
    return `${name} ${JSON.stringify(args)}`;
  }

  changeTags(random) {
    const element = random.pick(shown("p[data-list]"));
    if (!element) return;
    const tags = get(this.model.record, element.dataset.list);
    const isRemoval = tags.length > 0 && random.below(2) === 0;
    if (isRemoval) element.list.remove(0);
    else element.list.append("yew");
    this.model.set(element.dataset.list, isRemoval ? tags.slice(1) : [...tags, "yew"]);
    return `tags ${element.dataset.list} ${isRemoval}`;
  }

  mount(random) {
    if (!this.keepUnmounted) return;
    const part = random.pick(["hasGeneral", "hasDialog", "hasRows"]);
    return this.show({ [part]: !this.view[part] });
  }

  scroll(random) {
    if (!this.keepUnmounted) return;
    return this.show({ firstRow: random.below(4), filteredTopic: random.pick([...TOPICS, ""]) });
  }

  hide(random) {
    return this.show({ hidden: random.pick(["form", "general", "rows", "", ""]) });
  }

  reset(random) {
    const values = random.below(2) ? randomRecord(random) : undefined;
    this.form.reset(values);
    this.model.reset(values);
    return `reset ${JSON.stringify(values)}`;
  }

  refetch(random) {
    // Whether edited rows line up with new ones is for the examples: here they plainly do not.
    if (this.model.hasRowEdits || this.view.hidden === "form") return;
    const next = randomRecord(random);
    if (random.below(2)) this.form.reset(next, { keepEdits: true });
    else {
      this.defaultValues = next;
      this.show({});
    }
    this.model.takeDefaults(next);
    return `refetch ${JSON.stringify(next)}`;
  }

  submit() {
    this.submitted = undefined;
    this.form.submit();
    const wanted = valuesOf(this.model.record);
    expect(sorted(this.submitted.values)).toEqual(wanted);
    expect(sorted(parser.safeParse(this.submitted.formData).data)).toEqual(wanted);
    if (!this.answer) this.model.sent = structuredClone(this.model.record);
    return "submit";
  }

  /** A save that takes a while, with typing and a refetch of the old record before it ends. */
  async save(random) {
    if (this.view.hidden === "form") return;
    // A saved record has only the chosen case, so the other's text rightly goes unless it was
    // typed. The model does not know which it was.
    const hasOtherCase = ({ pay }) => (pay.kind === "card" ? pay.iban : pay.number);
    if (this.model.record.rows.some(hasOtherCase)) return;
    const { model } = this;
    const gate = {};
    const saved = structuredClone(model.record);
    const isGood = random.below(3) > 0;
    this.answer = new Promise((resolve) => (gate.resolve = resolve));
    await this.take(() => this.submit());
    const hadRowEdits = model.hasRowEdits;
    model.hasRowEdits = false;
    for (let count = random.below(4); count > 0; count--) {
      const refetchOld = () => (this.form.reset(model.defaults, { keepEdits: true }), "old record");
      await this.take(() => (random.below(3) ? this.type(random) : refetchOld()));
    }
    await this.take(() => {
      this.answer = undefined;
      if (!isGood) {
        model.hasRowEdits ||= hadRowEdits;
        gate.resolve({ formErrors: ["Not saved"] });
        return "save fails";
      }
      this.form.reset(saved, { keepEdits: true });
      gate.resolve();
      // What was typed meanwhile stays, and all else is as it was saved: so nothing changes.
      Object.assign(model, { defaults: saved, sent: undefined });
      return "save succeeds";
    });
    if (isGood && !model.hasRowEdits)
      expect(Object.keys(this.form.dirty).filter((dest) => dest.startsWith("rows"))).toEqual([]);
  }

  /** Some commands and a submit in one go, with no render between them. */
  burst(random) {
    const commands = ["setValue", "changeRows", "changeRows", "setValue", "reset"];
    for (let count = 1 + random.below(3); count > 0; count--)
      this.log.push(this[random.pick(commands)](random));
    return this.submit();
  }

  async take(step) {
    await act(async () => void this.log.push(step()));
    this.check();
  }

  check() {
    const { record, dirty } = this.model;
    expect(sorted(this.form.values)).toEqual(valuesOf(record));
    const flagged = Object.keys(this.form.dirty).filter((dest) => !dest.startsWith("rows"));
    expect(flagged.toSorted()).toEqual(dirty.toSorted());
    for (const { dataset } of shown("[data-list]"))
      expect([dataset.list, +dataset.count]).toEqual([
        dataset.list,
        get(record, dataset.list).length,
      ]);
    for (const element of shown("[data-dest]")) {
      const { dest } = element.dataset;
      const value = get(record, dest);
      const isTicked = value === true || [value].flat().includes(element.value);
      if (/checkbox|radio/.test(element.type))
        expect([dest, element.checked]).toEqual([dest, isTicked]);
      else expect([dest, element.value]).toEqual([dest, String(value ?? "")]);
    }
  }
}

/** A step that is named twice is twice as likely. */
const STEPS = `type type type setValue setValue changeRows changeRows changeTags
  mount mount scroll scroll hide reset refetch submit save burst`.split(/\s+/);

test.each([true, false])(
  "what shows and what is sent agree with a plain object, with keepUnmounted %s",
  async (keepUnmounted) => {
    const error = vi.spyOn(console, "error");
    const seeds = fc.array(fc.noBias(fc.nat()), { minLength: 1, maxLength: 25, size: "max" });
    const agrees = fc.asyncProperty(fc.noShrink(fc.nat()), seeds, async (start, steps) => {
      const run = new Run(start, keepUnmounted);
      try {
        await run.take(() => "");
        for (const seed of steps) {
          const random = randomFrom(seed);
          const name = random.pick(STEPS);
          await (name === "save" ? run.save(random) : run.take(() => run[name](random)));
        }
        await run.take(() => run.submit());
      } catch (cause) {
        throw new Error(`${run.log.filter(Boolean).join("\n")}\n${cause.message}`, { cause });
      } finally {
        cleanup();
      }
    });
    await fc.assert(agrees, settings);
    expect(error).not.toHaveBeenCalled();
  },
);
