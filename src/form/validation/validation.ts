import type { Entries } from "../../base/raw.js";
import type { Values } from "../../base/values.js";
import { applyAnswers } from "../../parser/async-rules.js";
import type { Fault } from "../../parser/faults.js";
import type { Plan } from "../../parser/model.js";
import type { ParseOptions } from "../../parser/options.js";
import { readRoot, type Result, startRun, toResult } from "../../parser/parse.js";
import type { NameGroup } from "../controls/control-index.js";
import { AsyncChecks } from "./async-checks.js";
import { LiveParse } from "./live-parse.js";

/** What validation needs to know of its form. */
export interface ValidationHost {
  readonly plan: Plan;
  readonly parseOptions: ParseOptions;
  /** All that the form sends. */
  entries(): Entries;
  /** Called when an async rule has answered. */
  publish(): void;
  report(error: unknown): void;
}

/** What the parser and the async rules make of a form's contents. */
export class Validation {
  readonly checks: AsyncChecks;
  readonly #host: ValidationHost;
  readonly #live = new LiveParse();
  #isParsed = false;
  #hasCrashed = false;

  constructor(host: ValidationHost) {
    this.#host = host;
    this.checks = new AsyncChecks(host);
  }

  /** Whether a rule threw in the last parse. */
  get hasCrashed(): boolean {
    return this.#hasCrashed;
  }

  /** The live parse. Before there is a DOM, it is that of the defaults. */
  get parsed(): LiveParse {
    if (!this.#isParsed) this.parse();
    return this.#live;
  }

  /** The live parse with its containers up to date. That takes a pass over them, so it is put off. */
  get rebuilt(): LiveParse {
    if (this.#live.isStale) this.parse();
    return this.parsed;
  }

  get faults(): Fault[] {
    return [...this.parsed.faults, ...this.checks.faults()];
  }

  /** Parses again. If `only` is all that has changed, it alone may be enough: then gives true. */
  parse(only?: NameGroup): boolean {
    const host = this.#host;
    this.#isParsed = true;
    this.#hasCrashed = false;
    try {
      if (only?.place && this.#live.parseOne(only.place, only.values)) return true;
      this.#live.parse(host.plan, host.entries(), host.parseOptions);
    } catch (error) {
      this.#hasCrashed = true;
      host.report(error);
    }
    return false;
  }

  /** Makes the next parse start from nothing. */
  forget(): void {
    this.#live.forget();
  }

  /** Parses with nothing remembered but the answers of the async rules. */
  parseAfresh(): Result<Values> {
    const { plan, parseOptions } = this.#host;
    const entries = this.#host.entries();
    const root = startRun(plan, entries, parseOptions, []);
    const values = readRoot(plan, entries, root);
    const answers = root.run.pending!.map((pending) => this.checks.answerTo(pending));
    applyAnswers(root, values, answers);
    return toResult(values, root);
  }
}
