import { inDevelopment } from "../../base/development.js";
import { isEqual } from "../../base/equal.js";
import { Entries } from "../../base/raw.js";
import type { Plan } from "../../parser/model.js";
import type { ParseOptions } from "../../parser/options.js";
import { locate, type Place } from "../../shape/locate.js";
import { ControlIndex } from "../controls/control-index.js";
import type { ControlState } from "../controls/control-state.js";
import { type Watcher, watchForm } from "../controls/watch-form.js";
import { FieldFlags } from "../validation/field-flags.js";
import { type Shown, ShownErrors } from "../validation/shown-errors.js";
import { Validation } from "../validation/validation.js";
import { heldEntries, sentBy } from "../values/contents.js";
import { FieldValues } from "../values/field-values.js";
import { type Texts, textsOfSubmission } from "../values/texts.js";
import type { Extension } from "./extension.js";
import { Focus } from "./focus.js";
import { type FormOptions, parseOptionsOf } from "./form-options.js";
import { FormState } from "./form-state.js";
import { Listeners } from "./listeners.js";
import { Portals } from "./portals.js";
import { Resets } from "./resets.js";
import { Submission } from "./submission.js";
import { Sync } from "./sync.js";
import { touchControl } from "./touch.js";
import { inspectWidgetsSoon } from "./widget-warnings.js";

export type StoreOptions = FormOptions & {
  id: string;
  /** Whether a control is rendered under a form, though it may be elsewhere in the page. */
  isRenderedIn(control: Element, form: Element): boolean;
};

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
  readonly portals: Portals = new Portals(this);
  /** The errors that a server render shows. A component that hydrates late must start from these. */
  readonly firstErrors: Readonly<Record<string, string>>;

  readonly #createFirst: () => FormStore;
  #first: FormStore | undefined;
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
    this.#createFirst = () => new FormStore(plan, options, startTexts);
    this.#plan = plan;
    this.#options = options;
    this.#serverForm = globalThis.document?.getElementById(id);
    this.#typedEarly = [...(this.#serverForm?.querySelectorAll("textarea") ?? [])]
      .filter((area) => area.value !== area.defaultValue)
      .map((area) => [area, area.value]);

    const texts = result?.entries?.length ? textsOfSubmission(plan, result.entries) : startTexts;
    this.resets.start(defaultValues, texts);
    this.shown.setExternal(plan, result ?? undefined);
    this.publish();
    this.firstErrors = this.shown.errors;
  }

  /** The form as the server rendered it, for a component that hydrates after the form has. */
  get first(): FormStore {
    return (this.#first ??= this.#createFirst());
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

  /** The form, also while `<Activity>` hides it: React then takes its ref, but leaves it in the page. */
  get form(): HTMLFormElement | undefined {
    return this.#watcher || this.#form?.isConnected ? this.#form : undefined;
  }

  /** The last form that was attached, even if it has gone. */
  get element(): HTMLFormElement | undefined {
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
      onReturn: () => {
        this.submission.forgetPost();
        this.sync.all();
      },
      onDescribe: () => this.focus.markWrong(),
      onStray: (control) => this.portals.consider(control),
      onFormData: (formData) => this.sync.completeFormData(formData),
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
      options.keepUnmounted !== before.keepUnmounted ||
      !isEqual(parseOptionsOf(options), this.parseOptions);
    this.#plan = plan;
    this.#options = options;
    if (hasNewRules) this.validation.forget();
    if (options.keepUnmounted && !before.keepUnmounted) this.values.holdDefaults();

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
    // A name goes in as it is where it can, since a new string has to be hashed again.
    const add = (name: string, value: unknown): Entries =>
      entries.add(name[0] === "." || name[0] === "[" ? `.${name}` : name, value);
    const { form } = this;
    if (!form && !values.keepsUnmounted) {
      for (const entry of values.defaults.entries(this.#plan)) add(...entry);
      return entries;
    }
    for (const group of form ? controls.groups.values() : [])
      for (const value of sentBy(this, group)) add(group.name, value);
    const held = heldEntries(this);
    held.names.forEach((name, index) => add(name, held.values[index]));
    for (const extension of form ? this.extensions : [])
      for (const entry of extension.entries?.() ?? []) add(...entry);
    return entries;
  }

  valueAt(place: Place): unknown {
    const { validation } = this;
    return (place.param.isNested ? validation.rebuilt : validation.parsed).valueAt(place);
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
      const canBeWrong = this.values.keepsUnmounted ? this.#form : this.form;
      const faults = canBeWrong ? this.validation.faults : [];
      if (faults.length + this.shown.list.length > 0 || !place) {
        this.shown.update(faults, this.controls, this.flags, (shown) => this.#asFormError(shown));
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
    if (states.length > 0) return !states.some(isUsable);
    // The control of a field that counts without one is taken to be out of sight.
    const isOutOfSight = this.values.counts(dest) && !!this.values.placeAt(dest);
    return !!this.form && !isOutOfSight;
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
    this.focus.moveOn();
    this.#watcher = undefined;
    inDevelopment(() => inspectWidgetsSoon(this));
  }

  #asFormError(shown: Shown): string | undefined {
    if (!this.hasNoControl(shown)) return;
    const label = locate(this.#plan, shown.dest, "dest")?.param.options.label;
    return `${label ?? shown.dest}: ${shown.message}`;
  }
}
