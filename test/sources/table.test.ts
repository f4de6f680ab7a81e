import {
  bool,
  date,
  datetimeIn,
  decimal,
  DictionaryParser,
  float,
  int,
  list,
  parseTable,
  password,
  route,
  str,
  time,
} from "dictform";
import Papa from "papaparse";
import { afterEach, describe, expect, test, vi } from "vitest";

const group = () => new DictionaryParser();
const product = group()
  .addParam("sku", str, { required: true })
  .addParam("unit_price", float, { dest: "price" })
  .addParam("qty", int, { label: "Quantity", default: 1 });
const products = [
  { sku: "007", price: 1.5, qty: 2 },
  { sku: "B", price: null, qty: 1 },
];
const read = (text, options) => parseTable(product, Papa.parse(text).data, options);
const messages = ({ issues }) => issues.map(({ message }) => message);

test.each([
  ["plainly", "sku,unit_price,qty\n007,1.5,2\nB,,"],
  ["with a BOM and CRLF", '\uFEFF"sku",unit_price,qty\r\n007,1.5,2\r\nB,,\r\n'],
  ["with semicolons and decimal commas", "sku;unit_price;qty\n007;1,5;2\nB;;"],
  [
    "under titles, with empty rows and columns",
    ",SKU,,,\n,,,,\n,sku,unit_price,qty,\n,007,1.5,2,\n,, ,,\n,B,,,",
  ],
  ["with other case, spaces and order", " QUANTITY ,Unit Price,Sku\n 2, 1.5, 007\n,,B"],
  ["by dest, with a column of notes and a short row", "sku,price,qty,notes\n007,1.5,2,x\nB"],
  ["joined to another file", "sku,unit_price,qty\n007,1.5,2\n\uFEFFsku,unit_price,qty\nB,,"],
  ["in a code fence", "```csv\nsku,unit_price,qty\n007,1.5,2\nB,,\n```"],
])("reads a file saved %s", (_, text) => {
  expect(read(text)).toEqual({
    success: true,
    data: products,
    errors: {},
    formErrors: [],
    issues: [],
  });
});

test("takes records, as a reader gives them with its own header option", () => {
  const records = (text) => Papa.parse(text, { header: true }).data;
  expect(parseTable(product, records("SKU,price,qty\n007,1.5,2\nB,,\n")).data).toEqual(products);
  expect(parseTable(product, records("sku,price\nA,1,5")).issues).toMatchObject([
    { row: 2, column: 3 },
  ]);
});

test("an error names row and column, and the good rows are kept", () => {
  const result = read("Stock,,\n\nsku,price,Quantity\nA,1,x\nB,2,3");
  expect(result.errors).toEqual({ "[3].qty": "Row 4, column C (Quantity): Enter a whole number" });
  expect(result.issues).toMatchObject([
    {
      code: "type",
      row: 4,
      column: 3,
      heading: "Quantity",
      reason: "Enter a whole number",
      path: [3, "qty"],
    },
  ]);
  expect(result.data).toEqual([{ sku: "B", price: 2, qty: 3 }]);
});

test("columns past Z, and a check on the whole row", () => {
  const pad = Array(27).fill("");
  const parser = group()
    .addParam("n", int)
    .check(({ n }) => n > 0 || "Too few");
  expect(
    messages(
      parseTable(parser, [
        [...pad, "n"],
        [...pad, "x"],
        [...pad, 0],
      ]),
    ),
  ).toEqual(["Row 2, column AB (n): Enter a whole number", "Row 3: Too few"]);
});

test.each([
  ["price,qty\n1,2\n3,4", {}, 'Row 1: Add the heading "sku"'],
  ["sku,cost\nA,1\nB,2", { strict: true }, "Row 1, column B (cost): Remove or mend this heading"],
  ["sku,qty\nA,1,200", {}, "Row 2, column C: This cell has no heading"],
  ["sku,qty,QTY\nA,1,2", {}, "Row 2, column B (qty): Give only one value"],
  ["sku,qty\nA,1\nTotal,1", {}, "Row 3: This looks like a total"],
  ["sku,qty\nCr\uFFFDme,1", {}, "Row 2, column A: This text was read in the wrong encoding"],
  ["s\0k\0u\0", {}, "Row 1, column A: This text was read in the wrong encoding"],
  [
    "A,1\nB,2",
    {},
    "No header was found. Add one with these headings, each in a cell of its own: sku, unit_price, Quantity",
  ],
  ["", {}, "No header was found"],
])("refuses %j once, with the cause", (text, options, message) => {
  expect(messages(read(text, options))).toEqual([expect.stringContaining(message)]);
});

test.each([null, "sku\nA", ["sku", "A"], { data: [] }].map((rows) => [rows]))(
  "%j is no table",
  (rows) => {
    expect(parseTable(product, rows).formErrors).toEqual(["Give the table as rows of cells"]);
  },
);

test("header, footer and extra settle what would be refused", () => {
  expect(read("007,1.5,2\nB,,", { header: ["sku", "price", "qty"] }).data).toEqual(products);
  expect(read("sku,qty\nsku,note\nA,x", { header: 2 }).data).toEqual([
    { sku: "A", price: null, qty: 1 },
  ]);
  expect(read("sku,qty\nA,1\nTotal,1\n", { footer: 1 })).toMatchObject({
    success: true,
    data: [{ sku: "A" }],
  });
  expect(read("sku,qty\nTotal,1", { footer: 0 }).data).toMatchObject([{ sku: "Total" }]);
  expect(read("sku,qty\nA,1,note", { extra: "ignore" }).success).toBe(true);
  expect(read("sku,note\nA,x", { extra: "keep" }).data).toMatchObject([{ note: "x" }]);
  expect(() => read("", { header: 0 })).toThrow("counted from 1");
});

test("transposed, an error still names the sheet's own row and column", () => {
  expect(read("sku,007,B\nprice,1.5\nqty,2,", { transpose: true }).data).toEqual(products);
  expect(messages(read("sku,A,B\nqty,1,x", { transpose: true }))).toEqual([
    "Row 2, column C (qty): Enter a whole number",
  ]);
});

test("by column, a row's parser keeps the lists in step", () => {
  expect(read("sku,price,qty\n007,1.5,2\nB,,", { columns: true }).data).toEqual({
    sku: ["007", "B"],
    price: [1.5, null],
    qty: [2, 1],
  });
});

test("by column, a parser of lists reads whole columns", () => {
  const series = group()
    .addParam("x", list(int, { required: true }))
    .addParam("y", list(float));
  expect(parseTable(series, [["X", "Y"], ["1", "2.5"], [2]], { columns: true }).data).toEqual({
    x: [1, 2],
    y: [2.5],
  });
  expect(messages(parseTable(series, [["X", "Y"], [], ["", 1]], { columns: true }))).toEqual([
    "Row 3, column A (X): Fill in this field",
  ]);
});

test("nested params, lists and routes have their headings", () => {
  const parser = group()
    .addParam("to", group().addParam("city", str, { label: "Town" }), { required: true })
    .addParam("tags", list(str))
    .addParam("id", int);
  expect(
    parseTable(route(parser, { id: "Ref" }), [
      ["town", "tags", "Tags", "REF"],
      ["Oslo", "a", "b", "1"],
    ]).data,
  ).toEqual([{ to: { city: "Oslo" }, tags: ["a", "b"], id: 1 }]);
});

test("limits hold for each record, and a password keeps its spaces", () => {
  const parser = group().addParam("pw", password);
  const result = parseTable(parser, [["pw"], ["too long"], [" a "]], {
    limits: { textLength: 3 },
    freeze: true,
  });
  expect(result).toMatchObject({ data: [{ pw: " a " }], issues: [{ code: "limit", row: 2 }] });
  expect(Object.isFrozen(result.data[0])).toBe(true);
});

test("async rules are never skipped", () => {
  const parser = group().addParam("a", str, { validateAsync: async () => true });
  expect(() => parseTable(parser, [])).toThrow("safeParseAsync");
});

describe("typed cells", () => {
  const cell = (type, value, options) => {
    const { data, issues } = parseTable(group().addParam("v", type), [["v"], [value]], options);
    return issues[0]?.code ?? data[0].v;
  };
  afterEach(() => vi.unstubAllEnvs());

  test("numbers, booleans, formulas, links and styled text", () => {
    expect(cell(str, 42)).toBe("42");
    expect(cell(bool, false)).toBe(false);
    expect(cell(decimal, { formula: "A1+A2", result: 0.1 + 0.2 })).toBe("0.3");
    expect(cell(str, { text: "a", hyperlink: "https://example.test" })).toBe("a");
    expect(cell(str, { richText: [{ text: "a" }, { text: "b" }] })).toBe("ab");
    expect(cell(str, { formula: "1/0", result: { error: "#DIV/0!" } })).toBe("type");
    expect(cell(date, 46_455)).toBe("type");
  });

  test.each(["America/Los_Angeles", "Asia/Kolkata"])("dates and times in %s", (zone) => {
    vi.stubEnv("TZ", zone);
    expect(new Date(0).getTimezoneOffset()).not.toBe(0);
    expect(cell(date, new Date("2027-03-09T00:00Z"))).toBe("2027-03-09");
    expect(cell(date, new Date(2027, 2, 9))).toBe("2027-03-09");
    expect(cell(date, new Date("2027-03-09T11:11Z"))).toBe("type");
    expect(cell(time, new Date("1899-12-30T09:30Z"))).toBe("type");
    expect(cell(time, new Date("1899-12-30T09:29:59.999Z"), { dateCells: "utc" })).toBe("09:30");
    expect(cell(time, new Date(1899, 11, 30, 9, 30), { dateCells: "local" })).toBe("09:30");
    expect(
      cell(datetimeIn("Europe/Berlin"), new Date("2027-03-09T10:00Z"), { dateCells: "utc" }),
    ).toEqual(new Date("2027-03-09T09:00Z"));
  });
});
