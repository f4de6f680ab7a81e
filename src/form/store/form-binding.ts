import { isEqual } from "../../base/equal.js";
import type { Plan } from "../../parser/model.js";
import {
  type Control,
  isCarrier,
  isCheckable,
  isInside,
  isSelect,
  memberOf,
} from "../controls/control.js";
import { watchForm } from "../controls/watch-form.js";
import { type Texts, textsOfSubmission } from "../values/texts.js";
import { changeDefaults, handleReset } from "./fill.js";
import { type FormOptions, hasErrors, parseOptionsOf } from "./form-options.js";
import { FormStore } from "./form-store.js";
import { showOutsideErrors, Submission } from "./submit.js";
import { type CauseOf, syncAll, syncSome, usualCause } from "./sync.js";

type Options = FormStore["options"];

/** React overwrites a textarea's text as it hydrates, so what was typed is noted beforehand. */
function typedInTextareas(form: Element | null | undefined): [HTMLTextAreaElement, string][] {
  const areas = form ? [...form.querySelectorAll("textarea")] : [];
  return areas.filter((area) => area.value !== area.defaultValue).map((area) => [area, area.value]);
}

function isChoice(control: Element): boolean {
  return isSelect(control) || isCheckable(control as Control);
}

/** Ties a store to a `<form>` and to options that change from render to render. */
export class FormBinding {
  readonly store: FormStore;
  readonly submission: Submission;
  /** The errors that a server render shows. A part that hydrates late must start from these. */
  readonly firstErrors: Readonly<Record<string, string>>;
  /** The values that a reset goes back to: `defaultValues`, or those last given to `reset`. */
  private resetValues: object | undefined;
  private resetTimer: ReturnType<typeof setTimeout> | undefined;
  private elementCount = 0;
  /** The form that was in the page before the first render: the one to be hydrated. */
  private serverForm: Element | null | undefined;
  private readonly typedEarly: [HTMLTextAreaElement, string][];

  /** `startTexts` are shown at first, over the defaults, but a reset does not go back to them. */
  constructor(plan: Plan, options: Options, startTexts?: Texts) {
    const store = (this.store = new FormStore(plan, options));
    const { result, defaultValues } = options;
    this.submission = new Submission(store);
    this.resetValues = defaultValues;
    this.serverForm = globalThis.document?.getElementById(options.id);
    this.typedEarly = typedInTextareas(this.serverForm);
    store.defaults.assign(plan, defaultValues);

    const texts = result?.entries?.length ? textsOfSubmission(plan, result.entries) : startTexts;
    if (texts) store.defaults.overlay(plan, texts);
    showOutsideErrors(store, result ?? undefined, false);
    this.firstErrors = store.shown.errors;
  }

  /** A ref callback. The state outlives a detachment, as StrictMode and `<Activity>` need. */
  readonly attach = (form: HTMLFormElement | null): void => {
    const { store } = this;
    store.watcher?.stop();
    store.checks.stop();
    store.controls.composing = undefined;
    clearTimeout(this.resetTimer);
    this.resetTimer = store.watcher = undefined;
    store.form = form ?? undefined;
    if (!form) return;

    // Only now, so that the browser's own validation serves until hydration.
    form.noValidate = true;
    for (const [area, text] of this.typedEarly.splice(0)) area.value = text;
    store.watcher = watchForm(form, {
      onChange: (elements, isStructural) => {
        if (store.isWriting) return;
        if (isStructural) syncAll(store, this.causeOf());
        else syncSome(store, elements, this.causeOf());
      },
      onBlur: (control, next) => store.listeners.whenFree(() => this.touch(control, next)),
      onCompose: (control) => void (store.controls.composing = control),
      onReset: () => this.afterReset(),
      onDescribe: () => store.mark(),
      onHold: (isHeld) => store.listeners.hold(isHeld),
    });
    store.controls.isHydrating = form === this.serverForm;
    syncAll(store);
    store.controls.isHydrating = false;
    this.serverForm = undefined;
    for (const control of store.controls.members.keys())
      if (!isInside(form, control)) store.watcher.follow(control);
    this.elementCount = memberOf(form, "elements").length;
  };

  /** Takes the latest render's parser and options. Without `mayParse`, new rules wait for an edit. */
  update(plan: Plan, options: Options, mayParse: boolean): void {
    const { store } = this;
    const before = store.options;
    const hasNewRules =
      plan !== store.plan ||
      options.includeDisabled !== before.includeDisabled ||
      !isEqual(parseOptionsOf(options), parseOptionsOf(before));
    store.plan = plan;
    store.options = options;
    if (hasNewRules) store.forgetParse();

    if (mayParse && !isEqual(options.defaultValues, before.defaultValues)) {
      changeDefaults(store, (this.resetValues = options.defaultValues));
    } else if (mayParse && hasNewRules) syncAll(store, this.causeOf());
    this.takeResult(options.result, before.result);
    this.catchUp();
  }

  readonly reset = (values?: object): void => {
    const { form } = this.store;
    if (values) this.resetValues = values;
    if (form) memberOf(form, "reset").call(form);
    else changeDefaults(this.store, this.resetValues);
  };

  readonly submit = (): void => {
    const { form } = this.store;
    if (form) memberOf(form, "requestSubmit").call(form);
  };

  private takeResult(result: FormOptions["result"], before: FormOptions["result"]): void {
    const { store, submission } = this;
    // A result built during render is new each time, but only a submit can make the same one news.
    const isAnswer = submission.awaitsResult;
    const isSame = result?.errors === before?.errors && result?.formErrors === before?.formErrors;
    if (isSame || (!isAnswer && isEqual(result, before))) return;
    submission.awaitsResult = false;
    showOutsideErrors(store, hasErrors(result) ? result : undefined, isAnswer);
  }

  /** After a render, finds what no event or mutation tells of: controlled choices, outside controls. */
  private catchUp(): void {
    const { store } = this;
    const { form, watcher, controls } = store;
    if (!form) return;
    watcher!.flush();
    const { length } = memberOf(form, "elements");
    if (length !== this.elementCount) syncAll(store, this.causeOf());
    else syncSome(store, [...controls.members.keys()].filter(isChoice), this.causeOf());
    this.elementCount = length;
    store.mark();
  }

  private causeOf(): CauseOf {
    const usual = usualCause(this.store);
    if (this.resetTimer === undefined) return usual;
    return (member) => (isCarrier(member.control) ? "default" : usual(member));
  }

  private afterReset(): void {
    handleReset(this.store, this.resetValues);
    // Widgets answer a reset with a render of their own, and what that changes is no edit.
    clearTimeout(this.resetTimer);
    this.resetTimer = setTimeout(() => {
      syncAll(this.store, this.causeOf());
      this.resetTimer = undefined;
    });
  }

  private touch(element: Element, next: EventTarget | null): void {
    const { store } = this;
    // The face of a Radix or MUI widget stands just before its control.
    const after = element.hasAttribute("role") && element.nextElementSibling;
    const { members } = store.controls;
    const member =
      members.get(element) ??
      (after && isCarrier(after as Control) ? members.get(after) : undefined);
    if (!member) return;
    const isMovingAmongBoxes =
      isCheckable(member.control) && members.get(next as Element)?.group === member.group;
    if (!isMovingAmongBoxes) touch(store, member.group.dest);
  }
}

/** Notes that the person has left a field. */
export function touch(store: FormStore, dest: string): void {
  for (const member of store.controls.byDest.get(dest) ?? []) {
    member.isTouched = true;
    member.isRevealed ||= store.options.showErrors === "blur";
  }
  store.publish();
}
