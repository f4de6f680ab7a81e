import type { Path } from "../../base/names.js";
import { isPlainObject } from "../../base/values.js";
import type { Values } from "../../base/values.js";
import { anchorRegex } from "../../parser/bounds.js";
import { DEFAULT_LIMITS } from "../../parser/limits.js";
import { at, describe, refuse } from "./place.js";

/** What an option takes, in words and as a test. */
type Expectation = [words: string, test: (value: unknown) => boolean];
type Expectations = Record<string, Expectation>;

const CODES =
  "required type ambiguous multiple choice regex pattern min max step minLength maxLength accept maxSize unknown custom limit data";

const isText = (value: unknown): boolean => typeof value === "string";
const isCount = (value: unknown): boolean => Number.isSafeInteger(value) && (value as number) >= 0;
const isScalar = (value: unknown): boolean =>
  isText(value) || typeof value === "boolean" || Number.isFinite(value);
const isTexts = (value: unknown): boolean => Array.isArray(value) && value.every(isText);
const isScalars = (value: unknown): boolean => Array.isArray(value) && value.every(isScalar);

function isTable(value: unknown, keys: string[], test: Expectation[1]): boolean {
  return (
    isPlainObject(value) &&
    Object.entries(value).every(([key, item]) => keys.includes(key) && test(item))
  );
}

const TEXT: Expectation = ["text", isText];
const FLAG: Expectation = ["true or false", (value) => typeof value === "boolean"];
const COUNT: Expectation = ["a whole number, 0 or more", isCount];
const BOUND: Expectation = ["a number or text", (value) => isText(value) || Number.isFinite(value)];
const REGEX: Expectation = [
  "a regular expression, as text",
  (value) => isText(value) && !!anchorRegex(value as string),
];
const MESSAGES: Expectation = [
  "an object of texts, keyed by error codes such as required and minLength",
  (value) => isTable(value, CODES.split(" "), isText),
];

/** The options of a type that stands inside another, as `refine` takes them. */
export const MEMBER_OPTIONS: Expectations = {
  min: BOUND,
  max: BOUND,
  step: BOUND,
  minLength: COUNT,
  maxLength: COUNT,
  pattern: REGEX,
  accept: TEXT,
  maxSize: COUNT,
  choices: ["an array of texts, numbers or booleans", isScalars],
  messages: MESSAGES,
  label: TEXT,
  description: TEXT,
};

export const ITEM_OPTIONS: Expectations = {
  ...MEMBER_OPTIONS,
  required: FLAG,
  trim: FLAG,
  regex: REGEX,
  default: ["a JSON value", (value) => typeof value !== "function"],
  onInvalid: [
    '"error", "default" or "keep"',
    (value) => ["error", "default", "keep"].includes(value as string),
  ],
};

export const FIELD_OPTIONS: Expectations = {
  ...ITEM_OPTIONS,
  dest: TEXT,
  from: ["a path, or an array of paths", (value) => isText(value) || isTexts(value)],
  when: [
    'an object such as { "plan": "pro" } or { "plan": ["pro", "team"] }',
    (value) =>
      isPlainObject(value) &&
      Object.values(value)
        .flat()
        .every((one) => one === null || isScalar(one)),
  ],
};

export const PARSER_OPTIONS: Expectations = {
  strict: FLAG,
  extra: ['"ignore", "keep", "error" or a rule', () => true],
  ignoreRequired: ["an array of names", isTexts],
  partial: FLAG,
  coerce: FLAG,
  freeze: FLAG,
  form: FLAG,
  messages: MESSAGES,
  limits: [
    "an object of whole numbers, keyed by entries, depth, textLength or bodyBytes",
    (value) => isTable(value, Object.keys(DEFAULT_LIMITS), isCount),
  ],
};

/** Refuses an option that is not in `allowed`, or has a value of the wrong kind. */
export function checkOptions(
  path: Path,
  options: Values,
  allowed: Expectations,
  also: string[] = [],
): void {
  for (const [key, value] of Object.entries(options)) {
    const place = [...path, key];
    if (!Object.hasOwn(allowed, key)) {
      refuse(
        place,
        `no such option here. Use one of: ${[...also, ...Object.keys(allowed)].join(", ")}`,
      );
    }
    const [words, test] = allowed[key]!;
    if (!at(place, () => test(value))) refuse(place, `expected ${words}, not ${describe(value)}`);
  }
}
