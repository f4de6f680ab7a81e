import type { Values } from "../base/values.js";
import { createFault, type Fault, refusalOf, MAX_ISSUES, asInvalid } from "./faults.js";
import { FAILED, type Field, type Pending } from "./model.js";
import { withinLimits } from "./parse.js";
import { fallbackOf } from "./read-field.js";

/** Runs one `validateAsync`, and gives its fault if it refuses the value. */
export async function runAsyncRule(
  { field, value }: Pending,
  signal: AbortSignal,
): Promise<Fault | undefined> {
  let verdict;
  try {
    verdict = await field.param.options.validateAsync!(value, { signal });
  } catch (error) {
    verdict = asInvalid(error);
  }
  const message = refusalOf(verdict);
  if (message !== undefined) return createFault(field, "custom", value, {}, message);
}

/** Whether an `action` around `field`, such as `into`'s, has used its value already. */
function isSpent({ parent }: Field): boolean {
  return !!parent && (!!parent.param.options.action || isSpent(parent));
}

/** Applies the answers of a run's async rules to its faults and to `values`. */
export function applyAnswers({ run }: Field, values: Values, answers: (Fault | undefined)[]): void {
  // Backwards, so that each insertion leaves the earlier positions true.
  for (let index = answers.length - 1; index >= 0; index--) {
    const fault = answers[index];
    if (!fault) continue;
    const { field, raw, siblings, position } = run.pending![index]!;
    // A fallback that cannot reach the result must not excuse the refused value in it.
    const fallback = field.param.name && !isSpent(field) ? fallbackOf(field, raw) : FAILED;
    if (fallback === FAILED) {
      run.faults.splice(position, 0, fault);
      run.faults.splice(MAX_ISSUES);
      delete values[fault.issue.path[0]!];
    } else if (Object.hasOwn(siblings, field.key)) {
      siblings[field.key] = fallback;
    }
  }
}

/** Settles as `work` does, or rejects as soon as `signal` aborts, even if the work ignores it. */
export function unlessAborted<Value>(work: Promise<Value>, signal?: AbortSignal): Promise<Value> {
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal!.reason);
    signal?.addEventListener("abort", abort);
    void work.then(resolve, reject).finally(() => signal?.removeEventListener("abort", abort));
    signal?.throwIfAborted();
  });
}

/** Runs the async rules that a parse queued. */
export async function runAsyncRules(
  root: Field,
  values: Values,
  signal: AbortSignal = new AbortController().signal,
): Promise<void> {
  signal.throwIfAborted();
  const asked = root.run.pending!.map((pending) => runAsyncRule(pending, signal));
  const answers = await unlessAborted(Promise.all(asked), signal);
  withinLimits(root, () => applyAnswers(root, values, answers));
}
