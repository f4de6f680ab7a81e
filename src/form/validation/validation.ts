import type { Entries } from "../../base/raw.js";
import type { Values } from "../../base/values.js";
import { applyAnswers } from "../../parser/async-rules.js";
import type { Fault } from "../../parser/faults.js";
import type { Plan } from "../../parser/model.js";
import type { ParseOptions } from "../../parser/options.js";
import { readRoot, type Result, startRun, toResult } from "../../parser/parse.js";
import { AsyncChecks } from "./async-checks.js";
import { LiveParse } from "./live-parse.js";
import { SchemaAnswers } from "./schema-answers.js";

/** What validation needs to know of its form. */
export interface ValidationHost {
  readonly plan: Plan;
  readonly parseOptions: ParseOptions;
  /** All that the form sends. */
  entries(): Entries;
  /** Called when an async rule has answered. */
  publish(): void;
  /** Follows the edits. `takeAnswer` parses again, now that an async schema has answered. */
  readonly sync: { readonly debounce: number; takeAnswer(): void };
  report(error: unknown): void;
}

/** Brings the live parse up to date with no full parse. Gives false if one is needed after all. */
export type ShortCut = (live: LiveParse) => boolean;

/** What the parser and the async rules make of a form's contents. */
export class Validation {
  readonly checks: AsyncChecks;
  readonly schemas: SchemaAnswers;
  /** Tried after each reading of the whole form. Lists bring it, so a plain form has none. */
  shortCut: ShortCut | undefined;
  readonly #host: ValidationHost;
  readonly #live = new LiveParse();
  #isParsed = false;
  #hasCrashed = false;

  constructor(host: ValidationHost) {
    this.#host = host;
    this.schemas = new SchemaAnswers({
      entries: () => host.entries(),
      faults: () => this.#live.faults,
      delay: () => host.sync.debounce,
      report: (error) => host.report(error),
      onAnswer: () => {
        this.forget();
        host.sync.takeAnswer();
        this.checks.wake();
      },
    });
    this.checks = new AsyncChecks(host, this.schemas);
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

  /** The live parse as it was left, even if nothing has been parsed yet. */
  get lastParse(): LiveParse {
    return this.#live;
  }

  /** The live parse with its containers up to date. That takes a pass over them, so it is put off. */
  get rebuilt(): LiveParse {
    if (this.#live.isStale) this.parse();
    return this.parsed;
  }

  get faults(): Fault[] {
    return [...this.parsed.faults, ...this.checks.faults(), ...this.schemas.keptFaults];
  }

  /** Parses again. Gives whether `shortCut` was enough. */
  parse(shortCut?: ShortCut): boolean {
    const host = this.#host;
    const wasIncomplete = this.schemas.isIncomplete;
    this.#isParsed = true;
    this.#hasCrashed = false;
    try {
      this.schemas.begin();
      if (shortCut?.(this.#live)) return true;
      this.schemas.begin();
      this.#live.parse(host.plan, host.entries(), host.parseOptions, this.schemas.consult);
      // An edit may have taken away the value that a submit was waiting to hear about.
      if (wasIncomplete) this.checks.wake();
    } catch (error) {
      this.#hasCrashed = true;
      host.report(error);
    }
    return false;
  }

  /** With a parser from `fromSchema`, the values before their transforms, to write or to compare with defaults. */
  readInputs(): Values | undefined {
    const host = this.#host;
    return this.parsed.inputsReader?.(host.plan, host.entries(), host.parseOptions);
  }

  /** Whether the last parse found nothing wrong, and had nothing to wait for. */
  get isClear(): boolean {
    return this.faults.length + this.#live.pending.length === 0 && !this.schemas.hasQuestions;
  }

  /** Makes the next parse start from nothing. */
  forget(): void {
    this.#live.forget();
  }

  /** Parses with nothing remembered but the answers of the async rules and schemas. */
  parseAfresh(): Result<Values> {
    const { plan, parseOptions } = this.#host;
    const entries = this.#host.entries();
    const root = startRun(plan, entries, parseOptions, []);
    this.schemas.begin();
    root.run.consult = this.schemas.consult;
    const values = readRoot(plan, entries, root);
    const answers = root.run.pending!.map((pending) => this.checks.answerTo(pending));
    applyAnswers(root, values, answers);
    const result = toResult<Values>(values, root);
    return this.schemas.isIncomplete ? { ...result, success: false } : result;
  }
}
