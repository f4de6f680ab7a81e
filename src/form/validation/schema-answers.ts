import { isEqual, isSameRaw } from "../../base/equal.js";
import { type DestFilter, joinPath, valueAtPath } from "../../base/names.js";
import type { Entries } from "../../base/raw.js";
import { type Answer, askSchema, type Consult } from "../../parser/ask-schema.js";
import { questionKey, replay } from "../../parser/await-schemas.js";
import { type Fault, isThenable } from "../../parser/faults.js";
import { pathOf } from "../../parser/field.js";
import type { StandardSchema } from "../../parser/standard-schema.js";
import { isWithin } from "../../shape/locate.js";

/** One question to an async schema. A new value makes a new question, so no answer is stale. */
interface Question {
  readonly dest: string;
  readonly input: unknown;
  /** The form when it was asked. An input that holds an instance of a class cannot be compared. */
  readonly entries: Entries;
  /** Errors from the last answer about values that have not changed, so that they do not flicker. */
  readonly keptFaults: Fault[];
  /** The parser's schema now. One that is built during render is new each time. */
  schema: StandardSchema;
  askedOf?: StandardSchema;
  /** Whether the schema has ever waited for a timer or the network. Only then is it debounced. */
  isSlow?: boolean;
  status: "waiting" | "running" | "answered" | "crashed";
  answer?: Answer;
  timer?: ReturnType<typeof setTimeout>;
}

interface Host {
  entries(): Entries;
  /** The faults of the last parse. */
  faults(): readonly Fault[];
  delay(): number;
  /** Called when answers have come in. */
  onAnswer(): void;
  report(error: unknown): void;
}

/** Asks a form's async schemas, and remembers what they said. */
export class SchemaAnswers {
  readonly #host: Host;
  readonly #questions = new Map<string, Question>();
  readonly #asked = new Set<string>();
  /** The questions whose answers the last parse lacked. */
  readonly #open = new Set<Question>();
  #isAnswerDue = false;

  constructor(host: Host) {
    this.#host = host;
  }

  /** Whether the last parse lacks values, since a schema has yet to answer or has failed. */
  get isIncomplete(): boolean {
    return this.#open.size > 0;
  }

  get hasQuestions(): boolean {
    return this.#questions.size > 0;
  }

  get hasCrashed(): boolean {
    return [...this.#open].some(({ status }) => status === "crashed");
  }

  get keptFaults(): Fault[] {
    return [...this.#open].flatMap(({ keptFaults }) => keptFaults);
  }

  /** The schema of the whole form is about every field. */
  isBusy(isWanted?: DestFilter): boolean {
    return [...this.#open].some(
      ({ status, dest }) => status !== "crashed" && (!dest || !isWanted || isWanted(dest)),
    );
  }

  /** Called before each parse. */
  begin(): void {
    this.#asked.clear();
    this.#open.clear();
  }

  readonly consult: Consult = (field, schema, input) => {
    const key = questionKey(field, this.#asked);
    let question = this.#questions.get(key);
    if (!question || !this.#isAbout(question, input)) {
      const old = question;
      clearTimeout(old?.timer);
      this.#questions.delete(key);
      const answer = old?.isSlow ? undefined : askSchema(schema, input);
      if (answer && !isThenable(answer)) return answer;

      const dest = joinPath(pathOf(field, "key"));
      const isStillTrue = ({ issue }: Fault): boolean => {
        const path = issue.path.slice(field.depth);
        const isInside = issue.code === "custom" && (!dest || isWithin(issue.dest, dest));
        return isInside && isEqual(valueAtPath(old!.input, path), valueAtPath(input, path));
      };
      const keptFaults = old ? [...this.#host.faults(), ...old.keptFaults].filter(isStillTrue) : [];
      const entries = this.#host.entries();
      question = {
        dest,
        input,
        entries,
        keptFaults,
        schema,
        isSlow: old?.isSlow,
        status: "waiting",
      };
      this.#questions.set(key, question);
      if (answer) void this.#ask(question, answer);
    }
    question.schema = schema;
    if (question.status === "answered") {
      question.keptFaults.length = 0;
      return replay(question.answer!);
    }
    if (question.status === "waiting") this.#askLater(question);
    this.#open.add(question);
    field.run.unrepeatable++;
  };

  /** Asks every open question at once. With `isSubmit`, so too those that another schema answered. */
  askNow(isSubmit: boolean): void {
    for (const [key, question] of this.#questions) {
      const { status, schema, askedOf } = question;
      const isOutdated = isSubmit && this.#asked.has(key) && askedOf !== schema;
      if (isOutdated) this.#open.add(question);
      const isUnasked = status === "waiting" || status === "crashed";
      if (isOutdated || (isUnasked && this.#open.has(question))) void this.#ask(question);
    }
  }

  /** Stops the timers. The next parse starts them again. */
  stop(): void {
    for (const question of this.#questions.values()) {
      clearTimeout(question.timer);
      question.timer = undefined;
    }
  }

  #isAbout(question: Question, input: unknown): boolean {
    if (isEqual(question.input, input)) return true;
    return typeof input === "object" && isSameRaw(question.entries, this.#host.entries());
  }

  #askLater(question: Question): void {
    question.timer ??= setTimeout(() => {
      question.timer = undefined;
      if (this.#open.has(question)) void this.#ask(question);
    }, this.#host.delay());
  }

  async #ask(question: Question, begun?: Answer | Promise<Answer>): Promise<void> {
    const { schema, input } = question;
    clearTimeout(question.timer);
    question.status = "running";
    question.askedOf = schema;
    const slowTimer = setTimeout(() => (question.isSlow = true));
    try {
      const answer = await (begun ?? askSchema(schema, input));
      if (question.askedOf !== schema) return;
      question.answer = answer;
      question.status = "answered";
    } catch (error) {
      question.status = "crashed";
      if (this.#open.has(question)) this.#host.report(error);
    } finally {
      clearTimeout(slowTimer);
    }
    if (!this.#open.has(question) || this.#isAnswerDue) return;
    // Answers that come together, as those of many Yup fields do, share one parse.
    this.#isAnswerDue = true;
    queueMicrotask(() => {
      this.#isAnswerDue = false;
      this.#host.onAnswer();
    });
  }
}
