import { type Control, isCheckable, isCustom, isInside, isSelect } from "./control.js";
import { followSetter, STIR, stir } from "./stir.js";

/** What a form's store is told. */
export interface FormEvents {
  /** These elements may have new values. With `isStructural`, anything may have. */
  onChange(elements: ReadonlySet<Element>, isStructural: boolean): void;
  onBlur(control: Element, next: EventTarget | null): void;
  onCompose(control: Element | undefined): void;
  onReset(): void;
  /** The page shows again, as after Back. */
  onReturn(): void;
  /** An `aria-describedby` was written, maybe over the id of an error. */
  onDescribe(): void;
  /** A named control that is not the form's has come into the page. */
  onStray(control: Control): void;
  /** The browser is gathering what the form sends. */
  onFormData(formData: FormData): void;
  /** A pointer took the focus from a control and is still down, or has been let go. */
  onPress(isPressed: boolean): void;
}

export interface Watcher {
  /** Reports, now, whatever has happened and not yet been reported. */
  flush(): void;
  /** Drops the mutations that are yet to be reported, ahead of a reading of the whole form. */
  skipMutations(): void;
  /** Whether the browser has announced a change to this control that is being reported now. */
  isAnnounced(control: Element): boolean;
  /** Whether the latest click is the second or later of a double click. */
  isRepeatClick(): boolean;
  stop(): void;
}

const ATTRIBUTES = "name disabled type value checked form multiple selected aria-describedby";

/** Options, boxes, radios and custom elements. */
const MAY_CHANGE_SILENTLY =
  "option,[name]:not(input,select,textarea),[name][type=checkbox],[name][type=radio]";

function selfAndInside(node: Node, selector: string): Element[] {
  const element = node as Partial<Element>;
  const inside = [...(element.querySelectorAll?.(selector) ?? [])];
  return element.matches?.(selector) ? [node as Element, ...inside] : inside;
}

function holdsControl(node: Node): boolean {
  const element = node as Partial<Element>;
  const selector = "[name],option";
  return !!(element.matches?.(selector) || element.querySelector?.(selector));
}

/** Has the controls in `node` tell of the changes that come with no event. */
function follow(node: Node): void {
  for (const element of selfAndInside(node, MAY_CHANGE_SILENTLY)) {
    // A custom element is no control until it is defined, and sends nothing until it has rendered.
    if (isCustom(element))
      void customElements.whenDefined(element.localName).then(() => stir(element));
    else followSetter(element);
  }
}

/** Listens for everything that can change what `form` sends. */
export function watchForm(form: HTMLFormElement, events: FormEvents): Watcher {
  const root = form.getRootNode();
  const attributeFilter = ATTRIBUTES.split(" ");
  const removers: (() => void)[] = [];
  const announced = new Set<Element>();
  const stirred = new Set<Element>();
  /** A reset that has begun, and whose event has yet to come back up. */
  let reset: Event | undefined;
  let isStopped = false;
  let fallbackTimer: ReturnType<typeof setTimeout> | undefined;
  let releaseTimer: ReturnType<typeof setTimeout> | undefined;
  /** From a mousedown until its click, or some other sign that it is over. */
  let isPressed = false;
  let isPointerDown = false;
  let clickCount = 0;

  function listen<Type extends Event>(
    types: string,
    listener: (event: Type) => void,
    capture = true,
    target: EventTarget = root,
  ): void {
    for (const type of types.split(" ")) {
      target.addEventListener(type, listener as EventListener, capture);
      removers.push(() => target.removeEventListener(type, listener as EventListener, capture));
    }
  }

  function isOurs(target: EventTarget | null): target is Control {
    const owner = (target as Control).form;
    return owner === undefined || (!owner && isCustom(target as Element))
      ? isInside(form, target as Node)
      : owner === form;
  }

  /** Whether a node is, or holds, a control that is joined to the form by `form="id"`. */
  function holdsJoined(node: Node): boolean {
    const id = form.getAttribute("id");
    return selfAndInside(node, "[form]").some((one) => one.getAttribute("form") === id);
  }

  function offerStrays(node: Node): void {
    for (const element of selfAndInside(node, "[name]:not([form])") as Control[])
      if (element.form !== form && element.form !== undefined) events.onStray(element);
  }

  /** The whole page is observed, since a portal can render a field anywhere in it. */
  function concernsForm(record: MutationRecord): boolean {
    const { target, attributeName } = record;
    if (isInside(form, target)) {
      // A record makes its lists only when asked for them.
      if (!attributeName) record.addedNodes.forEach(follow);
      else if (attributeName === "name" && isCustom(target as Element)) follow(target);
      return true;
    }
    const { addedNodes, removedNodes } = record;
    if (attributeName === "name") offerStrays(target);
    addedNodes.forEach(offerStrays);
    const joined = (target as Element).closest?.("[form]");
    const nodes = attributeName === "disabled" ? [target] : [...addedNodes, ...removedNodes];
    const isJoined = (!!joined && holdsJoined(joined)) || nodes.some(holdsJoined);
    if (isJoined) follow(target);
    return isJoined;
  }

  function finishReset(): void {
    const isReset = reset && !reset.defaultPrevented;
    reset = undefined;
    if (isReset) events.onReset();
  }

  function flushSoon(): void {
    queueMicrotask(() => isStopped || flush());
  }

  /** A custom element may call `setFormValue` only as it renders, so it is read once more later. */
  function readAgain(control: Element, among: Set<Element>): void {
    if (!isCustom(control)) return;
    setTimeout(() => {
      among.add(control);
      flushSoon();
    });
  }

  function flush(records = observer.takeRecords()): void {
    // Its event was stopped on the way, which does not stop the reset.
    if (reset?.eventPhase === Event.NONE) finishReset();
    clearTimeout(fallbackTimer);
    fallbackTimer = undefined;
    const elements = new Set(announced);
    for (const control of stirred) elements.add(control);
    let isStructural = false;
    let isDescribed = false;
    for (const record of records) {
      const { attributeName } = record;
      const element = record.target as Element;
      // React rewrites an input's name at each keystroke, and that input is about to be read anyway.
      const isKnown = attributeName === "name" && elements.has(element) && !isCustom(element);
      if (isKnown || !concernsForm(record)) continue;
      if (attributeName === "aria-describedby") isDescribed = true;
      else if (!attributeName && element.localName !== "textarea") {
        isStructural ||= [...record.addedNodes, ...record.removedNodes].some(holdsControl);
      } else if (
        attributeName === "disabled" ||
        attributeName === "form" ||
        element.localName === "option"
      ) {
        isStructural = true;
      } else elements.add(element);
    }
    // A select that Tab passes by sends the value of a widget, where the choice was made.
    for (const control of stirred)
      if (!isStructural && isSelect(control) && control.tabIndex < 0) announced.add(control);
    stirred.clear();
    if (isStructural || elements.size > 0) events.onChange(elements, isStructural);
    announced.clear();
    if (isDescribed) events.onDescribe();
  }

  const observer = new MutationObserver((records) => flush(records));
  offerStrays(root);
  follow(form);
  observer.observe(root, { subtree: true, childList: true, attributeFilter });

  // React must see an event first: a render between the two would put a controlled input back.
  // So the capture phase only takes note, and sets a timer in case the event is stopped on its way.
  listen("input change click", (event: MouseEvent) => {
    const { type, target } = event;
    // Radix announces its boxes with a bare click event. A real click is followed by a change.
    if (type === "click" && "button" in event) return void (clickCount = event.detail);
    if (!isOurs(target) || (type === "input" && isSelect(target))) return;
    announced.add(target);
    readAgain(target, announced);
    if (!event.bubbles) flush();
    else fallbackTimer ??= setTimeout(() => flush());
  });
  listen("input change click", () => announced.size > 0 && flush(), false);

  listen(STIR, ({ target }) => {
    if (!isOurs(target)) return;
    if (stirred.size === 0) flushSoon();
    stirred.add(target);
    readAgain(target, stirred);
  });

  listen("compositionstart", ({ target }) => isOurs(target) && events.onCompose(target));
  function leave({ type, target, relatedTarget }: FocusEvent): void {
    if (!isOurs(target)) return;
    if (isPressed) events.onPress(true);
    events.onCompose(undefined);
    // Half a date fires no input event, so this may be the first news of it.
    announced.add(target);
    flush();
    if (type === "focusout") events.onBlur(target, relatedTarget);
  }
  listen("compositionend", leave, false);
  // Ahead of the author's `onBlur`, which may stop the event, or fix the value and so move the page.
  listen("focusout", leave);

  function release(): void {
    isPressed = false;
    clearTimeout(releaseTimer);
    events.onPress(false);
  }

  // A select's popup swallows the mouseup, and a slider must be followed while it is dragged.
  listen("mousedown", ({ target }) => {
    clearTimeout(releaseTimer);
    isPointerDown = true;
    isPressed = !(target as Element).closest?.("select,[type=range],[role=slider]");
  });
  listen("mouseup dragend contextmenu", () => {
    clearTimeout(releaseTimer);
    isPointerDown = false;
    if (isPressed) releaseTimer = setTimeout(release);
  });
  listen("keydown click input submit reset", ({ type, target, isTrusted }) => {
    // An `onBlur` that tidies a value fires events too, and they do not end the press.
    const isSideEffect = isPointerDown && !isTrusted && type !== "keydown";
    // A render in the middle of its click would put a controlled box back.
    const isTicking = type === "click" && isCheckable(target as Control);
    if (isPressed && !isSideEffect && !isTicking) release();
    if (type === "keydown") clickCount = 0;
  });

  listen("reset", (event) => {
    if (event.target !== form) return;
    reset = event;
    flushSoon();
    setTimeout(() => reset && flushSoon());
  });
  listen("reset", (event) => event === reset && finishReset(), false);
  listen("formdata", ({ target, formData }: FormDataEvent) => {
    if (target === form) events.onFormData(formData);
  });
  // Browsers put back what was typed on a page that is returned to, and tell no one.
  listen("pageshow", events.onReturn, false, window);

  return {
    flush: () => flush(),
    skipMutations: () => observer.takeRecords().forEach(concernsForm),
    isAnnounced: (control) => announced.has(control),
    isRepeatClick() {
      const isRepeat = clickCount > 1;
      clickCount = 0;
      return isRepeat;
    },
    stop() {
      isStopped = true;
      observer.disconnect();
      for (const remove of removers) remove();
      clearTimeout(fallbackTimer);
      release();
    },
  };
}
