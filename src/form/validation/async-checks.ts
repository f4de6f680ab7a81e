import { isSameRaw } from "../../base/equal.js";
import { type DestFilter, joinPath } from "../../base/names.js";
import { runAsyncRule } from "../../parser/async-rules.js";
import type { Fault } from "../../parser/faults.js";
import { pathOf } from "../../parser/field.js";
import type { Pending } from "../../parser/model.js";
import type { SchemaAnswers } from "./schema-answers.js";

/** One `validateAsync` for one raw value. A new value makes a new job, so no answer is stale. */
interface Job {
  pending: Pending;
  status: "unasked" | "waiting" | "running" | "answered" | "crashed";
  fault?: Fault;
  timer?: ReturnType<typeof setTimeout>;
  controller?: AbortController;
}

interface Host {
  publish(): void;
  report(error: unknown): void;
}

function destOf({ field }: Pending): string {
  return joinPath(pathOf(field, "key"));
}

/** Debounces, aborts and remembers a form's async rules, and waits for its async schemas with them. */
export class AsyncChecks {
  #jobs = new Map<string, Job>();
  #waiters: (() => void)[] = [];
  #isStopped = false;

  readonly #host: Host;
  readonly #schemas: SchemaAnswers;

  constructor(host: Host, schemas: SchemaAnswers) {
    this.#host = host;
    this.#schemas = schemas;
  }

  /** Follows the latest parse. Values that `isWanted` picks are asked about after `delay`. */
  update(pendings: readonly Pending[], isWanted: DestFilter, delay: number): void {
    const old = this.#jobs;
    this.#isStopped = false;
    if (old.size + pendings.length === 0) return;
    this.#jobs = new Map();
    for (const pending of pendings) {
      const dest = destOf(pending);
      let job = old.get(dest);
      if (job && isSameRaw(job.pending.raw, pending.raw)) old.delete(dest);
      else job = { pending, status: "unasked" };
      job.pending = pending;
      this.#jobs.set(dest, job);
      if (job.status === "unasked" && isWanted(dest)) {
        job.status = "waiting";
        job.timer = setTimeout(() => this.#ask(job), delay);
      }
    }
    old.forEach(cancel);
    if (old.size > 0) this.wake();
  }

  /** Asks at once about every value that has no answer yet. Gives whether any is now awaited. */
  askNow(isWanted: DestFilter, isRepeat = false): boolean {
    this.#schemas.askNow(!isRepeat);
    for (const [dest, job] of this.#jobs) {
      if (isWanted(dest) && job.status !== "answered" && job.status !== "running") this.#ask(job);
    }
    // A schema around a wanted dest is about it too, so all are awaited.
    return this.isBusy(isWanted) || this.#schemas.isBusy();
  }

  /** Waits for every answer, also about values typed meanwhile. False if a rule threw, or on `stop`. */
  async settle(isWanted: DestFilter): Promise<boolean> {
    while (this.askNow(isWanted, true)) {
      await new Promise<void>((resolve) => this.#waiters.push(resolve));
      if (this.#isStopped || this.#schemas.hasCrashed || this.#some(isWanted, "crashed"))
        return false;
    }
    return true;
  }

  isBusy(isWanted: DestFilter = () => true): boolean {
    return this.#some(isWanted, "waiting", "running") || this.#schemas.isBusy(isWanted);
  }

  /** Whether a value that was to be asked about has no answer, yet or because its rule threw. */
  isInDoubt(): boolean {
    return this.#some(() => true, "waiting", "running", "crashed") || this.#schemas.isIncomplete;
  }

  /** The answer about a value, as `applyAnswers` takes it. */
  answerTo(pending: Pending): Fault | undefined {
    return this.#jobs.get(destOf(pending))?.fault;
  }

  /** The refusals that are errors: `onInvalid` can make one a fallback instead. */
  faults(): Fault[] {
    return [...this.#jobs.values()].flatMap(({ fault, pending }) =>
      fault && (pending.field.param.options.onInvalid ?? "error") === "error" ? fault : [],
    );
  }

  /** Stops all work, and ends any wait as a failure. Answers are kept, and the next `update` resumes. */
  stop(): void {
    for (const job of this.#jobs.values()) {
      if (job.status === "waiting" || job.status === "running") {
        cancel(job);
        job.status = "unasked";
      }
    }
    this.#schemas.stop();
    this.#isStopped = true;
    this.wake();
  }

  #some(isWanted: DestFilter, ...statuses: Job["status"][]): boolean {
    for (const [dest, { status }] of this.#jobs) {
      if (statuses.includes(status) && isWanted(dest)) return true;
    }
    return false;
  }

  /** Has those who wait in `settle` look again. */
  wake(): void {
    for (const resolve of this.#waiters.splice(0)) resolve();
  }

  async #ask(job: Job): Promise<void> {
    clearTimeout(job.timer);
    job.status = "running";
    const { signal } = (job.controller = new AbortController());
    try {
      const fault = await runAsyncRule(job.pending, signal);
      if (signal.aborted) return;
      job.fault = fault;
      job.status = "answered";
    } catch (error) {
      if (signal.aborted) return;
      job.status = "crashed";
      this.#host.report(error);
    }
    this.#host.publish();
    this.wake();
  }
}

function cancel({ timer, controller, status }: Job): void {
  clearTimeout(timer);
  if (status === "running") controller!.abort();
}
