import { inDevelopment } from "../../base/development.js";
import { isEqual } from "../../base/equal.js";
import { isThenable } from "../../parser/faults.js";
import { nativeFormProperty } from "../controls/control.js";
import { hasErrors } from "../validation/server-errors.js";
import { beginSave, hasUnsentEdits } from "../values/saving.js";
import { changesOf } from "./changes.js";
import type { FormOptions, SubmitContext } from "./form-options.js";
import type { FormStore } from "./form-store.js";
import { type LastPost, leavesPage, postOf, repeats, type Submitter } from "./last-post.js";
import { noteIssues, noteRefusal } from "./refusals.js";
import { refuse } from "./refuse.js";
import { withHeld } from "./sent-data.js";
import { warnOfLeftOut } from "./warnings.js";

/** React's `startTransition`, which keeps `useFormStatus` pending for as long as its work is. */
export type Transition = (work: () => void | Promise<void>) => void;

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
  /** Whether `submit()` was called during a submit, as an autosave does. */
  #isAskedAgain = false;
  /** Whether a submit has gone out that no `result` has answered. */
  #awaitsResult = false;
  /** How the last action ended. A dispatch from `useActionState` only answers through `result`. */
  #actionOutcome: "dispatched" | "returned" | "failed" = "returned";
  #posted: LastPost | undefined;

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

  /** Submits with no submitter. During a submit, it does so afterwards if there are newer edits. */
  readonly request = (): void => {
    const { form } = this.#store;
    if (this.isSubmitting) this.#isAskedAgain = true;
    else if (form) nativeFormProperty(form, "requestSubmit").call(form);
  };

  handleEvent(event: SubmitEvent, transition: Transition): void {
    const store = this.#store;
    if (this.#phase === "handingOver") return;
    // A script may submit while a pointer is down, and a refusal needs its errors now.
    store.listeners.setPressed(false);
    const submitter = (event.submitter ?? null) as Submitter;
    // Quick clicks on a stepper or a box that submits by script each mean a submit.
    const isDoubleClick = store.watcher?.isRepeatClick() && submitter && this.#wasAccepted;
    if (this.isSubmitting || isDoubleClick || repeats(this.#posted, store, submitter)) {
      inDevelopment(() => noteRefusal(store, "it repeated one that was just made."));
      return event.preventDefault();
    }

    let isInEvent = true;
    let isNative = false;
    const handOver = (): void => {
      if (isInEvent) isNative = true;
      else this.#handOverLater(submitter);
    };
    const fail = (error: unknown): void => {
      inDevelopment(() => noteRefusal(store, `a handler or a rule threw ${String(error)}`));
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
    if (hasErrors(this.#store.plan, answer)) shown.setExternal(this.#store.plan, answer);
    const isGood = this.#actionOutcome !== "failed" && !hasErrors(this.#store.plan, answer);
    inDevelopment(() => isGood || noteRefusal(this.#store, "the action threw or returned errors."));
    this.#finish(isGood);
  }

  /** Shows the errors of a `result` option that has changed from `before`. */
  takeResult(result: FormOptions["result"], before: FormOptions["result"]): void {
    const store = this.#store;
    // A result built during render is new each time, but only a submit can make the same one news.
    const isAnswer = this.#awaitsResult;
    const isSame = result?.errors === before?.errors && result?.formErrors === before?.formErrors;
    if (isSame || (!isAnswer && isEqual(result, before))) return;
    this.#awaitsResult = false;
    store.shown.setExternal(
      this.#store.plan,
      hasErrors(this.#store.plan, result) ? result : undefined,
    );
    store.publish();
    if (isAnswer && hasErrors(this.#store.plan, result)) store.focus.toErrors();
  }

  /** Once a submit is over, lets go of the controls that the page has enabled again. */
  releaseControls(): void {
    if (this.isSubmitting) return;
    for (const control of this.#enabledAtSubmit)
      if (!control.matches(":disabled")) this.#enabledAtSubmit.delete(control);
  }

  /** The page has been come back to, so no post of its own is on the way. */
  forgetPost(): void {
    this.#posted = undefined;
  }

  reset(): void {
    this.#count = 0;
    this.#isAskedAgain = false;
    this.#submitter = null;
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
    store.shown.setExternal(store.plan);
    // A rule may answer differently by now. In a form that looks right, `parseAfresh` finds that out.
    const looksRight = validation.isClear;
    if (!looksRight) validation.forget();
    let formData = sync.all();
    inDevelopment(() => noteRefusal(store, validation.hasCrashed ? "a rule threw." : undefined));
    if (validation.hasCrashed) return;

    // An async schema gives values and errors, so even a submit that skips validation waits for it.
    const isAsked = (): boolean => mustBeValid;
    const mustWait =
      checks.askNow(isAsked) &&
      (validation.schemas.isBusy() || validation.parsed.faults.length === 0);
    if (mustWait) this.#enter("validating");
    return then(!mustWait || checks.settle(isAsked), (isAnswered) => {
      const wasReset = this.#count === 0;
      if (!isAnswered || !store.form || wasReset) {
        inDevelopment(() =>
          noteRefusal(
            store,
            "an async rule threw, or the form was reset or hidden while it waited.",
          ),
        );
        return this.#finish(false);
      }
      if (mustWait) formData = sync.all();
      const result = validation.parseAfresh();
      if (mustBeValid && !result.success) {
        this.#phase = "idle";
        this.#isAskedAgain = false;
        if (looksRight) validation.forget();
        // The controls that counted as enabled for the wait no longer do.
        if (mustWait || looksRight) sync.all();
        refuse(store, everyDest);
        inDevelopment(() => noteIssues(store, result.issues));
        return store.options.onInvalid?.(result);
      }
      this.#wasAccepted = this.#awaitsResult = true;
      inDevelopment(() => warnOfLeftOut(store));
      beginSave(store, result.errors);
      this.#enter("handling");
      const changes = changesOf(store, result.data);
      let getFormData = withHeld(store, formData);
      const context: SubmitContext = {
        get formData() {
          return getFormData();
        },
        set formData(other) {
          getFormData = () => other;
        },
        submitter,
        form: store.form,
        changes,
      };
      return then(store.options.onSubmit?.(result.data, context), (answer) => {
        if (!hasErrors(this.#store.plan, answer)) return this.#send(context, attempt);
        store.shown.setExternal(this.#store.plan, answer);
        inDevelopment(() => noteRefusal(store, "onSubmit returned errors."));
        this.#finish(false);
      });
    });
  }

  #send(context: SubmitContext, attempt: Attempt): void {
    const { submitter, form } = context;
    const { action } = this.#store.options;
    const isForBrowser = typeof action === "string" || submitter?.hasAttribute("formaction");
    if (typeof action === "function" && !isForBrowser) {
      this.#phase = "acting";
      return attempt.transition(() => this.#act(action, context.formData));
    }
    const method = submitter?.getAttribute("formmethod") ?? form.getAttribute("method");
    this.#finish(!isForBrowser);
    if (typeof action === "string" && method !== "dialog" && leavesPage(form, submitter))
      this.#posted = postOf(this.#store, submitter);
    if (isForBrowser || method === "dialog") attempt.handOver();
  }

  async #act(action: (formData: FormData) => unknown, formData: FormData): Promise<void> {
    try {
      const returned = action(formData);
      this.#actionOutcome = returned === undefined ? "dispatched" : "returned";
      const answer: unknown = await returned;
      if (!hasErrors(this.#store.plan, answer)) return;
      this.#actionOutcome = "failed";
      this.#store.shown.setExternal(this.#store.plan, answer);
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
    const isAskedAgain = this.#isAskedAgain && hasUnsentEdits(store);
    this.#isAskedAgain = false;
    store.values.saves.end(isGood);
    store.resets.afterSave(isGood);
    store.sync.all();
    // A save that answers late must not take the focus from what the person has gone on to type.
    if (store.shown.hasExternal && !isAskedAgain) store.focus.toErrors();
    if (isGood) for (const extension of store.extensions) extension.onSubmitted?.();
    if (isAskedAgain) queueMicrotask(this.request);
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
