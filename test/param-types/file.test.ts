import { file, toFormData } from "dictform";
import { expect, test } from "vitest";
import { messageFor, parserOf, read, refused } from "./scalar-helpers.js";

const OCTETS = "application/octet-stream";

function upload(name, type = "", size = 1) {
  return new File([new Uint8Array(size)], name, { type });
}

test.each(["", "blob", "undefined"])("an empty stream named %j is an untouched input", (name) => {
  expect(read(file, upload(name, OCTETS, 0))).toBe(null);
  expect(read(file, upload(name, OCTETS, 0), { required: true })).toEqual(refused("required"));
});

test.each([
  ["notes.bin", OCTETS, 0],
  ["blob", "text/plain", 0],
  ["blob", OCTETS, 1],
])("%s (%s, %i bytes) is a file", (name, type, size) => {
  const given = upload(name, type, size);
  expect(read(file, given)).toBe(given);
});

test.each([
  "photo.png",
  { name: "photo.png", size: 1 },
  { [Symbol.toStringTag]: "File", name: "a" },
])("refuses %j", (raw) => expect(read(file, raw, { accept: ".png" })).toEqual(refused("type")));

test.each([
  [".csv, text/csv", "Table.CSV", "application/vnd.ms-excel"],
  [".csv, text/csv", "table", "text/csv;charset=utf-8"],
  [".TAR.GZ", "backup.tar.gz", ""],
  ["image/*", "scan", "image/avif"],
  ["*/*", "anything", ""],
])("accept %j takes %s", (accept, name, type) => {
  expect(read(file, upload(name, type), { accept }).name).toBe(name);
});

test.each([
  [".png", "photo.png.txt", "text/plain"],
  [".png", "png", ""],
  ["image/*", "photo.png", ""],
  ["text/csv", "table", "text/csv-schema"],
])("accept %j refuses %s", (accept, name, type) => {
  expect(read(file, upload(name, type), { accept })).toEqual(refused("accept"));
});

test("maxSize is inclusive, and is shown rounded down", () => {
  expect(read(file, upload("a", "", 2090), { maxSize: 2090 }).size).toBe(2090);
  expect(messageFor(file, upload("a", "", 2091), { maxSize: 2090 })).toBe(
    "Choose a file of 2 kB or less",
  );
});

test.each([{ accept: "png" }, { accept: "" }, { maxSize: "2 MB" }, { maxSize: -1 }, { max: 1 }])(
  "refuses the definition %j",
  (options) => expect(() => parserOf(file, options)).toThrow(TypeError),
);

test("a file survives toFormData", async () => {
  const parser = parserOf(file);
  const { v } = parser.parseDict(toFormData(parser, { v: new File(["abc"], "a.txt") }));
  expect([v.name, await v.text()]).toEqual(["a.txt", "abc"]);
});
