/** The little that is used here of React's record of an element. */
interface Fiber {
  readonly return: Fiber | null;
  readonly stateNode: unknown;
}

/**
 * Whether React renders `control` under `form`, as it does through a portal. React has no public way
 * to ask this. If it ever drops the property, the answer is no, and a control is found by its id.
 */
export function isRenderedIn(control: Element, form: Element): boolean {
  const key = Object.keys(control).find((name) => name.startsWith("__reactFiber$"));
  let fiber = key ? (Reflect.get(control, key) as Fiber | null) : null;
  while (fiber && fiber.stateNode !== form) fiber = fiber.return;
  return !!fiber;
}
