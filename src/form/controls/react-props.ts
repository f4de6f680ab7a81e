// For development warnings alone: what React last gave an element. React has no public way to ask.
// If it ever drops these properties, the answers are empty and the warnings stay away.
import type { Control } from "./control.js";

type Props = Record<string, unknown>;

const writes = /* @__PURE__ */ new WeakMap<Control, { before: unknown; wanted: unknown }>();

function internalOf(element: Element, prefix: string): object | undefined {
  const key = Object.keys(element).find((name) => name.startsWith(prefix));
  return key ? (Reflect.get(element, key) as object) : undefined;
}

/** The `checked` or `value` that a component's state gives a control. With none it is uncontrolled. */
export function givenTo(control: Control): unknown {
  const props = internalOf(control, "__reactProps$") as Props | undefined;
  return props?.[/^(checkbox|radio)$/.test(control.type) ? "checked" : "value"] ?? undefined;
}

/** The `name` of the nearest component around `element`, and inside `form`, that has one. */
export function nameAround(element: Element, form: Element): string | undefined {
  let fiber = internalOf(element, "__reactFiber$");
  for (; fiber && Reflect.get(fiber, "stateNode") !== form; fiber = Reflect.get(fiber, "return")) {
    const name = (Reflect.get(fiber, "memoizedProps") as Props | null)?.["name"];
    if (typeof name === "string") return name;
  }
}

/** Notes that the form is about to give a control another value. */
export function noteWrite(control: Control, wanted: string | boolean): void {
  writes.set(control, { before: givenTo(control), wanted });
}

/** Whether a control has been written since this was last asked, and its component took no notice. */
export function hasIgnoredWrite(control: Control): boolean {
  const write = writes.get(control);
  const given = givenTo(control);
  writes.delete(control);
  return !!write && write.before === given && String(write.wanted) !== String(given);
}
