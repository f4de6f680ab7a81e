import { DictionaryParser, float, int, str } from "dictform";
import { parseCsv } from "dictform/csv";
import fc from "fast-check";
import Papa from "papaparse";
import { describe, expect, test } from "vitest";

const parser = new DictionaryParser()
  .addParam("item", str, { required: true })
  .addParam("count", int);
const records = [
  { item: 'Öl, 5" can', count: 4 },
  { item: "007", count: null },
];
const TEXT = 'item,count\n"Öl, 5"" can",4\n007,\n';
const utf16 = (text) => Buffer.from(text, "utf16le");
const messages = async (...given) =>
  (await parseCsv(parser, ...given)).issues.map(({ message }) => message);

test.each([
  ["text", TEXT],
  ["a file", new File([TEXT], "a.csv")],
  ["an ArrayBuffer", new TextEncoder().encode(TEXT).buffer],
  ["part of a buffer", Buffer.from(`xx${TEXT}yy`).subarray(2, -2)],
  ["UTF-8 with a mark", Buffer.from(`\uFEFF${TEXT}`)],
  ["UTF-16LE", utf16(`\uFEFF${TEXT}`)],
  ["UTF-16BE", utf16(`\uFEFF${TEXT}`).swap16()],
  ["UTF-16 with no mark", utf16(TEXT)],
  ["Windows-1252", Buffer.from(TEXT, "latin1")],
  ["mixed line ends, and Ctrl-Z", 'item,count\r\n"Öl, 5"" can",4\r007,\n\x1a'],
  ["two columns with semicolons", 'item;count\nÖl, 5" can;4\n007;'],
  ["tabs under a title with commas", 'Stock, May, north\n\nitem\tcount\nÖl, 5" can\t4\n007'],
  ["Excel's separator line", 'sep=^\nitem^count\nÖl, 5" can^4\n007^'],
  ["spaces before quotes", 'count, "item"\n4, "Öl, 5"" can" \n, "007"'],
  ["a formula that keeps zeros", TEXT.replace("007", '="007"')],
  ["Markdown", '| item | count |\n| :--- | ---: |\n| Öl, 5" can | 4 |\n| 007 | |'],
  ["a console's table", ' item | count\n------+------\n Öl, 5" can | 4\n 007 |\n(2 rows)\n'],
])("reads %s", async (_, input) => {
  expect(await parseCsv(parser, input)).toMatchObject({ issues: [], data: records });
});

test("takes the options of a table, and a delimiter", async () => {
  const data = async (...given) => (await parseCsv(parser, ...given)).data;
  const nail = [{ item: "nail", count: 4 }];
  expect(await data("item::count\nnail::4", { delimiter: "::" })).toEqual(nail);
  expect(await data("nail;4\nend;", { header: ["item", "count"], footer: 1 })).toEqual(nail);
  expect(await data("item;nail\ncount;4", { transpose: true })).toEqual(nail);
  expect(await data("item\tcount\nnail\t4", { columns: true })).toEqual({
    item: ["nail"],
    count: [4],
  });
});

test.each([
  ['item,count\nnail,1\n"screw,2\nbolt,3', {}, "Row 3: A quote"],
  ['item,count\n"a\nb",1\n"big" nail,2\n"bolt",3', {}, "Row 3: A quote"],
  ['count,item\n1,"nail\n2,screw\n3,bolt 5"', {}, "Row 2: A quote"],
  ["item\nnail,1", {}, "Row 2, column B: This cell has no heading"],
  ["a;1,5", { header: ["item", "count"] }, 'separated by "," or ";"'],
  ["", {}, "No header was found"],
  [new Blob(["PK\x03\x04\x14\0"]), {}, "This is a workbook"],
  [Buffer.from("d0cf11e0a1b11ae1", "hex"), {}, "This is an Excel workbook"],
  ["<html><table><tr><td>item", {}, "This is a workbook or a page"],
  ['[{"item":"nail"}]', {}, "This is JSON"],
  [undefined, {}, "Choose a CSV file"],
  [new Blob([TEXT]), { limits: { bodyBytes: 9 } }, "limits.bodyBytes"],
])("refuses with the cause (%#)", async (input, options, cause) => {
  expect(await messages(input, options)).toEqual([expect.stringContaining(cause)]);
});

test.each([{ delimiter: '"' }, { delimiter: "" }, { encoding: "ansi" }, { header: 0 }])(
  "%j is the program's mistake",
  async (options) => {
    await expect(parseCsv(parser, TEXT, options)).rejects.toThrow(Object.keys(options)[0]);
  },
);

test("with semicolons, 2.500 is in doubt until another number has a decimal point", async () => {
  const prices = new DictionaryParser().addParam("item", str).addParam("price", float);
  expect((await parseCsv(prices, "item;price\na;2.500")).issues).toMatchObject([
    { code: "ambiguous" },
  ]);
  expect((await parseCsv(prices, "item;price\na;2.500\nb;0.5")).data[0].price).toBe(2.5);
});

describe("legacy code pages", () => {
  const fileOf = (hex) => Buffer.concat([Buffer.from("item;count\n"), Buffer.from(hex, "hex")]);

  test.each([
    ["Crème brûlée, 3 €", "4372e86d65206272fb6ce9652c20332080"],
    ["“Müller” – Straße 5", "934dfc6c6c65729420962053747261df652035"],
    ["São João, coração", "53e36f204a6fe36f2c20636f7261e7e36f"],
    ["¿Mañana?", "bf4d61f1616e613f"],
    ["Søren’s café… £4", "53f872656e927320636166e98520a334"],
    ["l’été à Orléans", "6c92e974e920e0204f726ce9616e73"],
    ["Città, perché più", "43697474e02c207065726368e9207069f9"],
  ])("reads %s in Windows-1252", async (item, hex) => {
    expect((await parseCsv(parser, fileOf(hex))).data).toMatchObject([{ item }]);
  });

  test.each([
    ["Тверь", "windows-1251", "d2e2e5f0fc"],
    ["д. 5", "windows-1251", "e42e2035"],
    ["Gdańsk", "windows-1250", "476461f1736b"],
    ["Dvořák", "windows-1250", "44766ff8e16b"],
    ["Kočka", "windows-1250", "4b6fe86b61"],
    ["Győr", "windows-1250", "4779f572"],
    ["Częstochowa", "windows-1250", "437aea73746f63686f7761"],
    ["Αθήνα", "windows-1253", "c1e8deede1"],
    ["Şişli", "windows-1254", "de69fe6c69"],
    ["Rīga", "windows-1257", "52ee6761"],
    ["東京", "shift_jis", "938c8b9e"],
    ["北京", "gbk", "b1b1bea9"],
    ["Müller", "macintosh", "4d9f6c6c6572"],
    ["España", "macintosh", "457370619661"],
    ["García", "macintosh", "476172639261"],
  ])("reads %s in %s only when told", async (item, encoding, hex) => {
    expect(await messages(fileOf(hex))).toEqual([
      expect.stringMatching(/^Row 2, column A: .*option encoding/),
    ]);
    expect((await parseCsv(parser, fileOf(hex), { encoding })).data).toMatchObject([{ item }]);
  });

  test("a Unicode file is not decoded by the option", async () => {
    for (const bytes of [Buffer.from(TEXT), utf16(`\uFEFF${TEXT}`)]) {
      expect((await parseCsv(parser, bytes, { encoding: "windows-1251" })).data).toEqual(records);
    }
  });

  test("UTF-8 with one stray byte is refused at that cell", async () => {
    const bytes = Buffer.concat([Buffer.from(TEXT), Buffer.from("café", "latin1")]);
    expect(await messages(bytes)).toEqual([expect.stringContaining("Row 4, column A")]);
  });
});

test("reads back whatever is written with any delimiter", async () => {
  const item = fc
    .string({ unit: fc.constantFrom(...'aé,;\t|" \n'), maxLength: 5 })
    .map((text) => `a${text}z`);
  const rows = fc.array(fc.record({ item, count: fc.nat(99) }, { noNullPrototype: true }), {
    minLength: 1,
  });
  const property = fc.asyncProperty(
    rows,
    fc.constantFrom(",", ";", "\t", "|"),
    async (data, delimiter) => {
      expect(await parseCsv(parser, Papa.unparse(data, { delimiter }))).toMatchObject({
        issues: [],
        data,
      });
    },
  );
  await fc.assert(property, { seed: 5, numRuns: 200 });
});
