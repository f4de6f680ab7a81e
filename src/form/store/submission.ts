import { isEqual } from "../../base/equal.js";
import { isThenable } from "../../parser/faults.js";
import { nativeFormProperty } from "../controls/control.js";
import { type FormOptions, hasErrors, type SubmitContext } from "./form-options.js";
import type { FormStore } from "./form-store.js";
import { refuse } from "./refuse.js";
import type { Contents } from "./sync.js";

/** React's `startTransition`, which keeps `useFormStatus` pending for as long as its work is. */
export type Transition = (work: () => void | Promise<void>) => void;

type Submitter = SubmitContext["submitter"];

type Phase =
  | "idle"
  /** Waiting for async rules. */
  | "validating"
  /** Accepted, and in the hands of `onSubmit`. */
  | "handling"
  /** A React action is at work. */
  | "acting"
  /** A submit event of our own is handing an accepted form to the browser. */
  | "handingOver";

/** What one submit event brings. */
interface Attempt {
  readonly submitter: Submitter;
  readonly transition: Transition;
  /** Lets the browser post the form, or close its dialog. */
  handOver(): void;
}

/** A post may end in a download, or be stopped, and then the page stays and must work again. */
const LEAVING_TIME = 5000;

const everyDest = (): boolean => true;

/** Goes on at once unless there is something to wait for, so that a plain submit stays in its event. */
function then<Value>(value: Value | Promise<Value>, next: (value: Value) => unknown): unknown {
  return isThenable(value) ? (value as Promise<Value>).then(next) : next(value);
}

/** Takes a form from its submit event to its handler, its action or its URL. */
export class Submission {
  readonly #store: FormStore;
  readonly #enabledAtSubmit = new Set<Element>();
  #phase: Phase = "idle";
  #count = 0;
  #submitter: Submitter = null;
  #wasAccepted = false;
  /** Whether a submit has gone out that no `result` has answered. */
  #awaitsResult = false;
  /** How the last action ended. A dispatch from `useActionState` only answers through `result`. */
  #actionOutcome: "dispatched" | "returned" | "failed" = "returned";
  /** What was last handed to the browser to post. The page lives on while the next one loads. */
  #posted: { time: number; submitter: Submitter; contents: Contents } | undefined;

  constructor(store: FormStore) {
    this.#store = store;
  }

  get isSubmitting(): boolean {
    return this.#phase !== "idle" && this.#phase !== "handingOver";
  }

  /** Submits since the start or the last reset, refused ones too. */
  get count(): number {
    return this.#count;
  }

  get submitter(): Submitter {
    return this.#submitter;
  }

  /** Controls that were enabled when a submit began, and count as enabled until they are again. */
  get enabledAtSubmit(): ReadonlySet<Element> {
    return this.#enabledAtSubmit;
  }

  /** Submits as a script does, with no submitter. */
  readonly request = (): void => {
    const { form } = this.#store;
    if (form) nativeFormProperty(form, "requestSubmit").call(form);
  };

  handleEvent(event: SubmitEvent, transition: Transition): void {
    const store = this.#store;
    if (this.#phase === "handingOver") return;
    // A script may submit while a pointer is down, and a refusal needs its errors now.
    store.listeners.setPressed(false);
    const submitter = (event.submitter ?? null) as Submitter;
    // Quick clicks on a stepper or a box that submits by script each mean a submit.
    const isDoubleClick = store.watcher!.isRepeatClick() && submitter && this.#wasAccepted;
    if (this.isSubmitting || isDoubleClick || this.#isBeingPosted(submitter))
      return event.preventDefault();

    let isInEvent = true;
    let isNative = false;
    const handOver = (): void => {
      if (isInEvent) isNative = true;
      else this.#handOverLater(submitter);
    };
    const fail = (error: unknown): void => {
      this.#finish(false);
      store.report(error);
    };
    try {
      const work = this.#validate({ submitter, transition, handOver });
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
    if (this.#phase !== "acting") return;
    const { options, shown } = this.#store;
    const answer = this.#actionOutcome === "dispatched" ? options.result : undefined;
    if (hasErrors(answer)) shown.setExternal(answer);
    this.#finish(this.#actionOutcome !== "failed" && !hasErrors(answer));
  }

  /** Shows the errors of a `result` option that has changed from `before`. */
  takeResult(result: FormOptions["result"], before: FormOptions["result"]): void {
    const store = this.#store;
    // A result built during render is new each time, but only a submit can make the same one news.
    const isAnswer = this.#awaitsResult;
    const isSame = result?.errors === before?.errors && result?.formErrors === before?.formErrors;
    if (isSame || (!isAnswer && isEqual(result, before))) return;
    this.#awaitsResult = false;
    store.shown.setExternal(hasErrors(result) ? result : undefined);
    store.publish();
    if (isAnswer && hasErrors(result)) store.focus.toFirstError();
  }

  /** Once a submit is over, lets go of the controls that the page has enabled again. */
  releaseControls(): void {
    if (this.isSubmitting) return;
    for (const control of this.#enabledAtSubmit)
      if (!control.matches(":disabled")) this.#enabledAtSubmit.delete(control);
  }

  reset(): void {
    this.#count = 0;
    this.#submitter = null;
  }

  #isBeingPosted(submitter: Submitter): boolean {
    const posted = this.#posted;
    if (posted?.submitter !== submitter || Date.now() - posted.time > LEAVING_TIME) return false;
    return isEqual(posted.contents, this.#store.sync.contents());
  }

  #validate(attempt: Attempt): unknown {
    const store = this.#store;
    const { validation, sync } = store;
    const { checks } = validation;
    const { submitter } = attempt;
    const mustBeValid = !submitter?.formNoValidate;
    this.#wasAccepted = false;
    this.#submitter = submitter;
    this.#enabledAtSubmit.clear();
    this.#count++;
    store.controls.compose();
    store.shown.setExternal();
    validation.forget();
    let formData = sync.all()!;
    if (validation.hasCrashed) return;

    const mustWait =
      mustBeValid && checks.askNow(everyDest) && validation.parsed.faults.length === 0;
    if (mustWait) this.#enter("validating");
    return then(!mustWait || checks.settle(everyDest), (isAnswered) => {
      const wasReset = this.#count === 0;
      if (!isAnswered || !store.form || wasReset) return this.#finish(false);
      if (mustWait) formData = sync.all()!;
      const result = validation.parseAfresh();
      if (mustBeValid && !result.success) {
        this.#phase = "idle";
        // The controls that counted as enabled for the wait no longer do.
        if (mustWait) sync.all();
        refuse(store, everyDest);
        return store.options.onInvalid?.(result);
      }
      this.#wasAccepted = this.#awaitsResult = true;
      this.#enter("handling");
      const context = { formData, submitter, form: store.form };
      return then(store.options.onSubmit?.(result.data, context), (answer) => {
        if (!hasErrors(answer)) return this.#send(context, attempt);
        store.shown.setExternal(answer);
        this.#finish(false);
      });
    });
  }

  #send({ formData, submitter, form }: SubmitContext, attempt: Attempt): void {
    const { options, sync } = this.#store;
    const { action } = options;
    const isForBrowser = typeof action === "string" || submitter?.hasAttribute("formaction");
    if (typeof action === "function" && !isForBrowser) {
      this.#phase = "acting";
      return attempt.transition(() => this.#act(action, formData));
    }
    const method = submitter?.getAttribute("formmethod") ?? form.getAttribute("method");
    this.#finish(!isForBrowser);
    if (typeof action === "string")
      this.#posted = { time: Date.now(), submitter, contents: sync.contents() };
    if (isForBrowser || method === "dialog") attempt.handOver();
  }

  async #act(action: (formData: FormData) => unknown, formData: FormData): Promise<void> {
    try {
      const returned = action(formData);
      this.#actionOutcome = returned === undefined ? "dispatched" : "returned";
      const answer: unknown = await returned;
      if (!hasErrors(answer)) return;
      this.#actionOutcome = "failed";
      this.#store.shown.setExternal(answer);
    } catch (error) {
      this.#actionOutcome = "failed";
      this.#store.report(error);
    }
  }

  #enter(phase: Phase): void {
    for (const { control, isEnabled } of this.#store.controls.states.values())
      if (isEnabled) this.#enabledAtSubmit.add(control);
    this.#phase = phase;
    this.#store.publish();
  }

  #finish(isGood: boolean): void {
    const store = this.#store;
    this.#phase = "idle";
    this.#submitter = null;
    store.focus.owe(store.shown.hasExternal);
    store.sync.all();
    if (isGood) for (const extension of store.extensions) extension.onSubmitted?.();
  }

  #handOverLater(submitter: Submitter): void {
    // After the render that enables what was disabled for the wait: the browser would not send it.
    setTimeout(() => {
      const { form } = this.#store;
      if (!form) return;
      const phase = this.#phase;
      this.#phase = "handingOver";
      const button = submitter?.form === form ? submitter : undefined;
      nativeFormProperty(form, "requestSubmit").call(form, button);
      this.#phase = phase;
    });
  }
}
