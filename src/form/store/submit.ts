import { isEqual } from "../../base/equal.js";
import type { FormErrors } from "../../base/form-errors.js";
import type { Values } from "../../base/values.js";
import { applyAnswers } from "../../parser/async-rules.js";
import { isThenable } from "../../parser/faults.js";
import { readRoot, type Result, startRun, toResult } from "../../parser/parse.js";
import { memberOf } from "../controls/control.js";
import { hasErrors, parseOptionsOf, type SubmitContext } from "./form-options.js";
import type { FormStore } from "./form-store.js";
import { refuse } from "./refuse.js";
import { focusFirstError, syncAll } from "./sync.js";

/** React's `startTransition`, which keeps `useFormStatus` pending for as long as its work is. */
export type Transition = (work: () => void | Promise<void>) => void;

/** A post may end in a download, or be stopped, and then the page stays and must work again. */
const LEAVING_TIME = 5000;

const everyDest = (): boolean => true;

/** Goes on at once unless there is something to wait for, so that a plain submit stays in its event. */
function then<Value>(value: Value | Promise<Value>, next: (value: Value) => unknown): unknown {
  return isThenable(value) ? (value as Promise<Value>).then(next) : next(value);
}

/** Parses with nothing remembered but the answers of the async rules. */
function parseAfresh(store: FormStore): Result<Values> {
  const entries = store.entries();
  const root = startRun(store.plan, entries, parseOptionsOf(store.options), []);
  const values = readRoot(store.plan, entries, root);
  applyAnswers(
    root,
    values,
    root.run.pending!.map((pending) => store.checks.answerTo(pending)),
  );
  return toResult(values, root);
}

export function showOutsideErrors(
  store: FormStore,
  errors: FormErrors | undefined,
  shouldFocus: boolean,
): void {
  store.shown.setOutside(errors);
  store.publish();
  if (shouldFocus && hasErrors(errors)) focusFirstError(store);
}

/** Takes a form from its submit event to its handler, its action or its address. */
export class Submission {
  /** Whether a submit has gone out that no `result` has answered. */
  awaitsResult = false;
  /** Whether the next submit event is our own, to hand a checked form to the browser. */
  private isHandingOver = false;
  private wasAccepted = false;
  /** Set while a React action is at work. A dispatch's answer only comes as `result`. */
  private action: { isDispatch: boolean; hasFailed: boolean } | undefined;

  /** What was last handed to the browser to post. The page lives on while the next one loads. */
  private posted: { time: number; submitter: unknown; contents: unknown } | undefined;

  constructor(private readonly store: FormStore) {}

  handle(event: SubmitEvent, transition: Transition): void {
    const { store } = this;
    if (this.isHandingOver) return;
    // A script may submit while a pointer is down, and a refusal needs its errors now.
    store.listeners.hold(false);
    const submitter = (event.submitter ?? null) as SubmitContext["submitter"];
    // Quick clicks on a stepper or a box that submits by script each mean a submit.
    const isDoubleClick = store.watcher!.isRepeatClick() && submitter && this.wasAccepted;
    if (store.isSubmitting || isDoubleClick || this.isBeingPosted(submitter))
      return event.preventDefault();

    let isInEvent = true;
    let isNative = false;
    const handOver = (): void => {
      if (isInEvent) isNative = true;
      else this.handOverLater(submitter);
    };
    const fail = (error: unknown): void => {
      this.finish(false);
      store.report(error);
    };
    try {
      const work = this.run(submitter, transition, handOver);
      const done = isThenable(work) ? Promise.resolve(work).then(() => {}, fail) : undefined;
      if (done && typeof store.options.action === "function") transition(() => done);
    } catch (error) {
      fail(error);
    }
    isInEvent = false;
    // Left to React, an action would end with a reset, even one that failed.
    if (!isNative) event.preventDefault();
  }

  /** Called when React's transition is over, by when a dispatched action's result has rendered. */
  endAction(): void {
    const { action, store } = this;
    if (!action) return;
    const answer = action.isDispatch ? store.options.result : undefined;
    if (hasErrors(answer)) store.shown.setOutside(answer);
    this.finish(!action.hasFailed && !hasErrors(answer));
  }

  private isBeingPosted(submitter: SubmitContext["submitter"]): boolean {
    const { posted, store } = this;
    if (posted?.submitter !== submitter || Date.now() - posted.time > LEAVING_TIME) return false;
    return isEqual(posted.contents, store.controls.contents());
  }

  private run(
    submitter: SubmitContext["submitter"],
    transition: Transition,
    handOver: () => void,
  ): unknown {
    const { store } = this;
    const { controls, checks } = store;
    const isChecked = !submitter?.formNoValidate;
    this.wasAccepted = false;
    controls.composing = undefined;
    controls.submitter = (submitter as HTMLButtonElement | null) ?? undefined;
    controls.held.clear();
    store.shown.setOutside();
    store.submitCount++;
    store.forgetParse();
    let formData = syncAll(store)!;
    if (store.hasCrashed) return;

    const mustWait = isChecked && checks.askNow(everyDest) && store.parsed.faults.length === 0;
    if (mustWait) this.begin();
    return then(!mustWait || checks.settle(everyDest), (isAnswered) => {
      const wasReset = store.submitCount === 0;
      if (!isAnswered || !store.form || wasReset) return this.finish(false);
      if (mustWait) formData = syncAll(store)!;
      const result = parseAfresh(store);
      if (isChecked && !result.success) {
        store.isSubmitting = false;
        // Lets go of the controls that were held for the wait.
        if (mustWait) syncAll(store);
        refuse(store, everyDest);
        return store.options.onInvalid?.(result);
      }
      this.wasAccepted = this.awaitsResult = true;
      this.begin();
      const context = { formData, submitter, form: store.form };
      return then(store.options.onSubmit?.(result.data, context), (answer) =>
        hasErrors(answer) ? this.reject(answer) : this.send(context, transition, handOver),
      );
    });
  }

  private send(
    { formData, submitter, form }: SubmitContext,
    transition: Transition,
    handOver: () => void,
  ): void {
    const { action } = this.store.options;
    const isForBrowser = typeof action === "string" || submitter?.hasAttribute("formaction");
    if (isForBrowser || !action) {
      const method = submitter?.getAttribute("formmethod") ?? form.getAttribute("method");
      this.finish(!isForBrowser);
      if (typeof action === "string") {
        this.posted = { time: Date.now(), submitter, contents: this.store.controls.contents() };
      }
      if (isForBrowser || method === "dialog") handOver();
      return;
    }
    const state = { isDispatch: false, hasFailed: false };
    this.action = state;
    transition(async () => {
      try {
        const returned = action(formData);
        state.isDispatch = returned === undefined;
        const answer: unknown = await returned;
        state.hasFailed = hasErrors(answer);
        if (hasErrors(answer)) this.store.shown.setOutside(answer);
      } catch (error) {
        state.hasFailed = true;
        this.store.report(error);
      }
    });
  }

  private begin(): void {
    const { store } = this;
    for (const { control, isEnabled } of store.controls.members.values()) {
      if (isEnabled) store.controls.held.add(control);
    }
    store.isSubmitting = true;
    store.publish();
  }

  private reject(errors: FormErrors): void {
    this.store.shown.setOutside(errors);
    this.finish(false);
  }

  private finish(isGood: boolean): void {
    const { store } = this;
    this.action = undefined;
    store.isSubmitting = false;
    store.owesFocus = store.shown.outside.size > 0;
    store.controls.submitter = undefined;
    if (store.form) syncAll(store);
    else store.publish();
    if (isGood) for (const extension of store.extensions) extension.onSubmitted?.();
  }

  private handOverLater(submitter: SubmitContext["submitter"]): void {
    // After the render that enables what was disabled for the wait: the browser would not send it.
    setTimeout(() => {
      const { form } = this.store;
      if (!form) return;
      this.isHandingOver = true;
      memberOf(form, "requestSubmit").call(form, submitter?.form === form ? submitter : undefined);
      this.isHandingOver = false;
    });
  }
}
