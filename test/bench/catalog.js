// Who runs, and on what. A floor is no peer: it shows what the platform alone costs.

export const contenders = {
  parsers: [
    { id: "floor", label: "Bare `for…of`", role: "floor", hasNoOutput: true },
    { id: "hand", label: "Written by hand", role: "floor" },
    { id: "dictform", label: "dictform", role: "own" },
    { id: "arktype", label: "ArkType", role: "peer" },
    { id: "arktype-typed", label: "ArkType, converted by hand", role: "peer" },
    { id: "zod", label: "Compiled Zod", role: "peer" },
    { id: "conform", label: "Conform + Zod", role: "peer" },
    { id: "valibot", label: "decode-formdata + Valibot", role: "peer" },
  ],
  forms: [
    {
      id: "none",
      label: "No library",
      role: "floor",
      hasNoOutput: true,
      hasList: true,
      hasVirtual: true,
    },
    { id: "dictform", label: "dictform", role: "own", hasList: true, hasVirtual: true },
    { id: "dictform-attributes", label: "dictform, with ids and constraints", role: "variant" },
    { id: "rhf", label: "React Hook Form", role: "peer", hasList: true, hasVirtual: true },
    { id: "formisch", label: "Formisch", role: "peer" },
    { id: "tanstack", label: "TanStack Form", role: "peer" },
    { id: "conform", label: "Conform", role: "peer" },
  ],
};

/** `target` is how many times as fast as `rival` (by default, the fastest peer) dictform must be. */
const parse = (label, input, target, size) => ({ group: "parsers", label, input, target, size });
const flat = (label, action, size, rival, target) => ({
  group: "forms",
  shape: "flat",
  label,
  action,
  size,
  rival,
  target,
});
const list = (label, action, size, target) => ({
  ...flat(label, action, size, "rhf", target),
  shape: "list",
});
const virtual = (label, action, target, size = 10_000) => ({
  ...list(label, action, size, target),
  shape: "virtual",
  layout: true,
});

export const workloads = {
  signup: parse("Signup", "signup", 1),
  errors: parse("4 errors", "errors", 1),
  rows100: parse("100 rows", "rows", 2, 100),
  rows1000: parse("1,000 rows", "rows", 2, 1000),
  rows4000: parse("4,000 rows", "rows", undefined, 4000),
  rows10000: parse("10,000 rows", "rows", undefined, 10_000),
  rows40000: parse("40,000 rows", "rows", undefined, 40_000),
  query: parse("Query", "query", 1),
  valid50: flat("Stays valid, 50", "valid", 50, "rhf", 1),
  toggle50: flat("Error toggles, 50", "toggle", 50, "rhf", 1),
  mount50: flat("Mount, 50", "mount", 50, "formisch"),
  valid500: flat("Stays valid, 500", "valid", 500, "rhf", 1),
  toggle500: flat("Error toggles, 500", "toggle", 500, "rhf", 1),
  mount500: flat("Mount, 500", "mount", 500, "formisch", 1),
  list100: list("Stays valid, 100 rows", "valid", 100, 1),
  list1000: list("Stays valid, 1,000 rows", "valid", 1000),
  list10000: list("Stays valid, 10,000 rows", "valid", 10_000),
  listtoggle1000: list("Error toggles, 1,000 rows", "toggle", 1000),
  listmount1000: list("Mount, 1,000 rows", "mount", 1000),
  listmount10000: list("Mount, 10,000 rows", "mount", 10_000),
  vmount: virtual("Mount", "mount", 2),
  vkey: virtual("Keystroke", "valid", 2),
  vkey100: virtual("Keystroke, 100 rows", "valid", undefined, 100),
  vappend: virtual("Append", "append", 2),
  vmove: virtual("Move in view", "move", 2),
  vmovefar: virtual("Move to the end", "moveFar", 2),
  vsubmit: virtual("Submit", "submit", 2),
  vscroll: virtual("Scroll a page", "scroll"),
};

/** The most that a keystroke in a virtual list of 10,000 rows may cost, against one in 100. */
export const MAX_KEYSTROKE_GROWTH = 1.5;

/** The most that ten times the rows may cost, in time and in memory. */
export const MAX_GROWTH = 13;

/** The most that a row may cost at 40,000 rows, as a multiple of its cost at 4,000. */
export const MAX_ROW_GROWTH = 2;

/** How many times as fast as Conform `fromSchema` must be, with the same Zod schema. */
export const SCHEMA_TARGET = 1.2;
