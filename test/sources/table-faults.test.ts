import {
  bigint,
  custom,
  date,
  datetime,
  decimal,
  DictionaryParser,
  email,
  float,
  int,
  list,
  localFloat,
  parseTable,
  str,
  time,
  withUnit,
} from "dictform";
import * as sets from "dictform/messages";
import { describe, expect, test } from "vitest";

const group = () => new DictionaryParser();
const stock = group()
  .addParam("item", str, { required: true })
  .addParam("count", int)
  .addParam("shelf", str);
const cells = (text) => text.split("\n").map((line) => line.split("|"));
const read = (text, options?, parser = stock) => parseTable(parser, cells(text), options);
const items = ({ data }) => data.map(({ item }) => item);
const messages = ({ issues }) => issues.map(({ message }) => message);
const TOP = "item|count|shelf\nnail|4|a\nscrew|6|b\n";

describe("rows that are no records", () => {
  test.each([
    "Total (2 kinds)|10|",
    "TOTAL:|99|all",
    "**Total**|10|",
    "Grand Total||",
    "Total for May|10|",
    "Gesamtsumme|10|",
    "Total général|10|",
    "Итого|10|",
    "Razem|10|",
    "총계|10|",
    "Hardware total|10|",
    "Total in the warehouse|10|all",
    "Average|5|",
    "Total sold|25|",
    "2 items|10|",
    "|10|",
    "|10|Total",
  ])("%s is a total", (last) => {
    const result = read(TOP + last);
    expect(messages(result)).toEqual([expect.stringContaining("Row 4: This looks like a total")]);
    expect(items(result)).toEqual(["nail", "screw"]);
  });

  test.each(["Subtotal|10|", "Zwischensumme|10|", "小計|10|", "Metal Total|10|"])(
    "%s is one amid the records",
    (row) => {
      const text = `${TOP}${row}\nplank|3|c\nTotal|13|`;
      expect(read(text).issues.map(({ row }) => row)).toEqual([4, 6]);
      expect(items(read(text))).toEqual(["nail", "screw", "plank"]);
      expect(read(text, { footer: 1 }).issues).toMatchObject([{ row: 4 }]);
      expect(read(text, { footer: 0 }).data).toHaveLength(5);
    },
  );

  test.each([
    "* Counted by hand",
    "Source: stocktaking| May",
    "Exported on 4 May 2031||",
    "# checked",
    "*estimated",
    "Count: 2",
    "\nAsk the office||",
    "All counts are rough.||",
    "Page 1 of 2",
    "※概算です",
  ])("%j is a note", (last) => {
    const result = read(TOP + last);
    expect(messages(result)).toEqual([expect.stringContaining("This looks like a note")]);
    expect(items(result)).toEqual(["nail", "screw"]);
  });

  test.each([
    "(2 rows)",
    "(2 rows affected)||",
    "2 rows in set (0.01 sec)",
    "---|--:|:-:",
    "-----+----+---",
    "--|--|--",
    "====|====|====",
  ])("%s is skipped", (last) => {
    expect(read(TOP + last)).toMatchObject({ success: true, data: { length: 2 } });
    expect(read(TOP + last, { footer: 1 }).data).toHaveLength(2);
  });

  test.each([
    "Total Care polish|3|",
    "Sumac|10|",
    "bolt|10|",
    "bolt",
    "wing nut||",
    "#12||",
    "-|7|-",
    "Total|7|c\nbolt|1|d",
  ])("%j is a record", (rows) => {
    expect(read(TOP + rows)).toMatchObject({
      issues: [],
      data: { length: 2 + rows.split("\n").length },
    });
  });

  test("a row in one cell is refused", () => {
    expect(messages(read(TOP + "bolt;2;c"))[0]).toMatch(/^Row 4: This row is all in one cell/);
  });
});

test("a blank cell past the header's end is a sign of moved cells, unless every row has it", () => {
  expect(messages(read("item|count|shelf\nnail|2|500|\nscrew|6|"))[0]).toMatch(
    /^Row 2: This row has more cells/,
  );
  expect(read("item|count|shelf\nnail|2|500|\nscrew|6|000|").issues).toHaveLength(2);
  expect(read("item|count|shelf\nnail|2|a|\nscrew|6|b|").success).toBe(true);
  expect(parseTable(stock, [["item"], ["nail", null, null]]).success).toBe(true);
});

describe("the header", () => {
  test.each([
    ["item|remark\nnail|x\ncount|shelf\nscrew|y", ["nail", "count", "screw"]],
    ["item|remark\nnail|x\nitem|count", ["nail", "item"]],
    ["Shelf|north\n\nitem|count\nnail|1", ["nail"]],
    ["Shelf|north\nitem|count\nnail|1", ["nail"]],
    ["Item:|all\nitem|count\nnail|1", ["nail"]],
  ])("is found in %j", (text, expected) => {
    expect(read(text).issues).toEqual([]);
    expect(items(read(text))).toEqual(expected);
  });

  test("is not guessed where a record could displace it", () => {
    expect(messages(read("item|remark\nnail|x\nitem|count\nscrew|2"))[0]).toMatch(
      /^Row 1: The header could be here or in row 3/,
    );
    const optional = group().addParam("name", str).addParam("note", str);
    expect(read("Wer|Was\nKim|note\nLee|x", {}, optional).success).toBe(false);
  });

  const person = group()
    .addParam("id", int)
    .addParam("lastName", str)
    .addParam("email", email)
    .addParam("qty", int)
    .addParam("description", str)
    .addParam("date", date);

  test("marks and spaces that change no meaning are passed over", () => {
    expect(read("ID|Last name:|E-Mail *|QTY.\n1|Lee|a@b.test|2", {}, person).data).toMatchObject([
      { lastName: "Lee", email: "a@b.test", qty: 2 },
    ]);
  });

  test.each([
    ["Qty (boxes)", "qty"],
    ["Quantity", "qty"],
    ["Email address", "email"],
    ["Emial", "email"],
    ["Émail", "email"],
    ["Name", "lastName"],
    ["Desc", "description"],
    ["Dates", "date"],
  ])("%s is refused, as it resembles %s", (heading, name) => {
    const text = `id|${heading}\n1|2`;
    expect(messages(read(text, {}, person))).toEqual([
      expect.stringContaining(`column B (${heading}): This heading resembles "${name}"`),
    ]);
    expect(read(text, { extra: "ignore" }, person).success).toBe(true);
  });

  test.each(["id|Rate", "id|Paid", "id|Updated", "qty|Qty (boxes)"])(
    "%s has no near miss",
    (header) => {
      expect(read(`${header}\n1|2`, {}, person).issues).toEqual([]);
    },
  );

  test("a missing required column names the heading that resembles it", () => {
    expect(messages(read("Items|count\nnail|1"))).toEqual([
      'Row 1: Add the heading "item", or rename "Items" to that',
    ]);
  });
});

describe("cells", () => {
  const column = (type, values, options?, paramOptions?) =>
    parseTable(
      group().addParam("v", type, paramOptions),
      [["v"], ...values.map((value) => [value])],
      options,
    );
  const cell = (type, value, options?, paramOptions?) => {
    const { data, issues } = column(type, [value], options, paramOptions);
    return issues[0]?.reason ?? data[0].v;
  };
  const utc = { dateCells: "utc" };

  test.each([
    [time, "2031-08-14T00:00Z"],
    [time, "2031-08-14T09:30Z"],
    [time, "1899-12-31T01:30Z"],
    [time, "1899-12-31T00:00Z"],
    [time, "1904-01-02T01:30Z"],
    [datetime, "1899-12-30T09:30Z"],
    [datetime, "1900-01-02T04:15Z"],
    [datetime, "1904-01-01T09:30Z"],
    [date, "1899-12-30T00:00Z"],
  ])("$0.name refuses the cell $1", (type, moment) => {
    for (const options of [utc, {}])
      expect(column(type, [new Date(moment)], options).issues).toMatchObject([{ code: "type" }]);
  });

  test("times at both ends of the day, and old days, are read", () => {
    expect(cell(time, new Date("1899-12-30T00:00Z"), utc)).toBe("00:00");
    expect(cell(time, new Date("1904-01-01T23:59:10Z"), utc)).toBe("23:59:10");
    expect(cell(date, new Date("1900-01-01T00:00Z"), utc)).toBe("1900-01-01");
    expect(cell(date, new Date("1850-06-01T00:00Z"), utc)).toBe("1850-06-01");
  });

  test.each([
    [str, "#REF!"],
    [int, "#N/A"],
    [list(str), "#WERT!"],
    [date, "########"],
    [float, { error: "#NUM!" }],
    [str, { formula: "1/0", result: { error: "#DIV/0!" } }],
  ])("an error cell is named (%#)", (type, value) => {
    expect(cell(type, value)).toContain(
      `shows the error ${value.result?.error ?? value.error ?? value}.`,
    );
  });

  test("a program can still give an error cell a meaning", () => {
    expect(cell(int, "#N/A", {}, { onInvalid: "default", default: 0 })).toBe(0);
    expect(cell(int, "#N/A", {}, { before: () => "" })).toBe(null);
    expect(cell(str, "#N/A", {}, { choices: ["#N/A"] })).toBe("#N/A");
    expect(cell(custom({ name: "na", read: () => "none" }), "#N/A")).toBe("none");
    expect(cell(str, "#FFF")).toBe("#FFF");
  });

  test.each([bigint, int, str, decimal])(
    "$name refuses a number that the sheet has rounded",
    (type) => {
      for (const text of ["9.78316E+12", "9,78316E+12", "1E+15"])
        expect(cell(type, text)).toContain("has rounded");
      expect(column(type, ["9.783161484100E+12"]).success).toBe(true);
    },
  );

  test("a float may be in scientific notation", () =>
    expect(cell(float, "6.02E+23")).toBe(6.02e23));

  test("among decimal commas, three digits after a mark are ambiguous", () => {
    const reasons = (...given) =>
      column(...given).issues.map(({ reason }) => reason.split(" as ")[1]);
    expect(reasons(decimal, ["4,50", "2.500", "2.125"])).toEqual(["2500 or 2,5", "2125 or 2,1250"]);
    expect(reasons(withUnit(float, "€"), ["4,50 €", "2.500 €"])).toEqual(["2500 € or 2,5 €"]);
    expect(reasons(decimal, ["4,50", "2,125", "2,1250"])).toEqual(["2125 or 2,1250"]);
    expect(reasons(decimal, ["4.50", "2.500"])).toEqual([]);
    expect(column(localFloat("de"), ["4,50", "2.500"]).data[1].v).toBe(2500);
    const both = group().addParam("price", float).addParam("n", int);
    expect(read("price|n\n4,50|3,000", {}, both).issues).toMatchObject([
      { code: "ambiguous", column: 2 },
    ]);
  });

  test.each(Object.entries(sets))("%s has its own words for them", (_, messages) => {
    const said = ["#REF!", "1E+15", "x"].map((value) => cell(int, value, { messages }));
    expect(said[0]).toContain("#REF!");
    expect(new Set([...said, cell(int, "#REF!"), cell(int, "1E+15")]).size).toBe(5);
  });
});

test("a list of issues that stops says so", () => {
  const wrong = (count) => [["v"], ...Array.from({ length: count }, () => ["x"])];
  const parser = group().addParam("v", int);
  expect(parseTable(parser, wrong(1000)).formErrors).toEqual([]);
  for (const result of [
    parseTable(parser, wrong(1001)),
    parseTable(group().addParam("v", list(int)), wrong(1200), { columns: true }),
  ]) {
    expect(result.issues).toHaveLength(1000);
    expect(result.issues.at(-1).code).toBe("limit");
    expect(result.formErrors).toEqual([expect.stringContaining("stops at 1,000")]);
  }
});
