import { isEqual } from "../../base/equal.js";
import { Entries } from "../../base/raw.js";
import type { Plan } from "../../parser/model.js";
import type { ParseOptions } from "../../parser/options.js";
import { locate, type Place } from "../../shape/locate.js";
import { ControlIndex, type ControlState } from "../controls/control-index.js";
import { type Watcher, watchForm } from "../controls/watch-form.js";
import { FieldFlags } from "../validation/field-flags.js";
import { type Shown, ShownErrors } from "../validation/shown-errors.js";
import { Validation } from "../validation/validation.js";
import { FieldValues } from "../values/field-values.js";
import { type Texts, textsOfSubmission } from "../values/texts.js";
import type { Extension } from "./extension.js";
import { Focus } from "./focus.js";
import { type FormOptions, parseOptionsOf } from "./form-options.js";
import { FormState } from "./form-state.js";
import { Listeners } from "./listeners.js";
import { Resets } from "./resets.js";
import { Submission } from "./submission.js";
import { Sync } from "./sync.js";
import { touchControl } from "./touch.js";

export type StoreOptions = FormOptions & { id: string };

/** Joins the owners of a form's state to a `<form>`, and to options that change with each render. */
export class FormStore {
  readonly listeners = new Listeners();
  readonly extensions = new Set<Extension>();
  readonly controls = new ControlIndex();
  readonly flags = new FieldFlags();
  readonly shown = new ShownErrors();
  readonly values: FieldValues = new FieldValues(this);
  readonly validation: Validation = new Validation(this);
  readonly state: FormState = new FormState(this);
  readonly focus: Focus = new Focus(this);
  readonly submission: Submission = new Submission(this);
  readonly resets: Resets = new Resets(this);
  readonly sync: Sync = new Sync(this);
  /** The errors that a server render shows. A component that hydrates late must start from these. */
  readonly firstErrors: Readonly<Record<string, string>>;

  #plan: Plan;
  #options: StoreOptions;
  #form: HTMLFormElement | undefined;
  #watcher: Watcher | undefined;
  /** The form that was in the page before the first render: the one to be hydrated. */
  #serverForm: Element | null | undefined;
  /** React overwrites a textarea's text as it hydrates, so what was typed is noted beforehand. */
  readonly #typedEarly: [HTMLTextAreaElement, string][];

  /** `startTexts` are shown at first, over the defaults, but a reset does not go back to them. */
  constructor(plan: Plan, options: StoreOptions, startTexts?: Texts) {
    const { result, defaultValues, id } = options;
    this.#plan = plan;
    this.#options = options;
    this.#serverForm = globalThis.document?.getElementById(id);
    this.#typedEarly = [...(this.#serverForm?.querySelectorAll("textarea") ?? [])]
      .filter((area) => area.value !== area.defaultValue)
      .map((area) => [area, area.value]);

    const texts = result?.entries?.length ? textsOfSubmission(plan, result.entries) : startTexts;
    this.resets.start(defaultValues, texts);
    this.shown.setExternal(result ?? undefined);
    this.publish();
    this.firstErrors = this.shown.errors;
  }

  get plan(): Plan {
    return this.#plan;
  }

  get options(): StoreOptions {
    return this.#options;
  }

  get parseOptions(): ParseOptions {
    return parseOptionsOf(this.#options);
  }

  get form(): HTMLFormElement | undefined {
    return this.#form;
  }

  get watcher(): Watcher | undefined {
    return this.#watcher;
  }

  /** A ref callback. The state outlives a detachment, as StrictMode and `<Activity>` need. */
  readonly attach = (form: HTMLFormElement | null): void => {
    this.#detach();
    if (!form) return;
    this.#form = form;
    // Only now, so that the browser's own validation serves until hydration.
    form.noValidate = true;
    for (const [area, text] of this.#typedEarly.splice(0)) area.value = text;
    this.#watcher = watchForm(form, {
      onChange: (elements, isStructural) => {
        if (this.values.writer.isWriting) return;
        if (isStructural) this.sync.all();
        else this.sync.some(elements);
      },
      onBlur: (control, next) =>
        this.listeners.deferWhilePressed(() => touchControl(this, control, next)),
      onCompose: (control) => this.controls.compose(control),
      onReset: () => this.resets.handleEvent(),
      onDescribe: () => this.focus.markWrong(),
      onPress: (isPressed) => this.listeners.setPressed(isPressed),
    });
    this.sync.start(form === this.#serverForm);
    this.#serverForm = undefined;
  };

  /** Takes the latest render's parser and options. Without `mayParse`, new rules wait for an edit. */
  configure(plan: Plan, options: StoreOptions, mayParse: boolean): void {
    const before = this.#options;
    const hasNewRules =
      plan !== this.#plan ||
      options.includeDisabled !== before.includeDisabled ||
      !isEqual(parseOptionsOf(options), this.parseOptions);
    this.#plan = plan;
    this.#options = options;
    if (hasNewRules) this.validation.forget();

    if (mayParse && !isEqual(options.defaultValues, before.defaultValues))
      this.resets.changeDefaults(options.defaultValues);
    else if (mayParse && hasNewRules) this.sync.all();
    this.submission.takeResult(options.result, before.result);
    this.sync.afterRender();
  }

  /** All that the form sends. */
  entries(): Entries {
    const { controls, values } = this;
    const entries = new Entries();
    const others = this.#form ? values.heldEntries() : values.defaults.entries(this.#plan);
    if (this.#form) {
      for (const group of controls.groups.values())
        for (const value of group.values) entries.add(`.${group.name}`, value);
      for (const extension of this.extensions) others.push(...(extension.entries?.() ?? []));
    }
    for (const [name, value] of others) entries.add(`.${name}`, value);
    return entries;
  }

  boundTexts(place: Place | undefined): Texts | undefined {
    for (const extension of this.extensions)
      if (place && extension.textsAt) return extension.textsAt(place);
  }

  /** Works out which errors show, and tells listeners: all of them, or those of one `place`. */
  publish(place?: Place): void {
    this.state.invalidate();
    // The errors wait as well as the news, or a render for some other reason would show them.
    this.listeners.deferWhilePressed(() => {
      const faults = this.#form ? this.validation.faults : [];
      if (faults.length + this.shown.list.length > 0 || !place) {
        this.shown.update(faults, this, (shown) => this.#asFormError(shown));
        this.focus.markWrong();
      }
      this.listeners.notify(place);
    });
  }

  /** Whether an error has no control that people could use to fix it. */
  hasNoControl({ dest, states }: Shown): boolean {
    const { dynamic } = this.values;
    const isUsable = ({ isEnabled, control, group }: ControlState): boolean =>
      isEnabled && (control.type !== "hidden" || !!dynamic?.widgetOver(group.dest));
    return !!this.#form && !states.some(isUsable) && !dynamic?.isAhead(dest);
  }

  report(error: unknown): void {
    const { onError } = this.#options;
    if (onError) onError(error);
    else if (typeof reportError === "function") reportError(error);
    else console.error(error);
  }

  #detach(): void {
    this.#watcher?.stop();
    this.validation.checks.stop();
    this.controls.compose();
    this.resets.stop();
    this.#form = this.#watcher = undefined;
  }

  #asFormError(shown: Shown): string | undefined {
    if (!this.hasNoControl(shown)) return;
    const label = locate(this.#plan, shown.dest, "dest")?.param.options.label;
    return `${label ?? shown.dest}: ${shown.message}`;
  }
}
