import { bool, DictionaryParser, file, int, parseRequest, str } from "dictform";
import { expect, test, vi } from "vitest";
import { codes, form, one, query } from "../parser/support.js";

const ADDRESS = "https://example.test/?name=Query";
const URLENCODED = "application/x-www-form-urlencoded";
const JSON_TYPE = "application/json";
const parser = new DictionaryParser().addParam("name", str).addParam("news", bool);

function post(body, type?, headers = {}) {
  if (type) headers["content-type"] = type;
  return new Request(ADDRESS, { method: "POST", body, headers, duplex: "half" });
}

test.each([
  ["a query", new Request(ADDRESS), "Query", null],
  ["the query of a request with no body", post(), "Query", null],
  ["urlencoded", post(query("name=Café")), "Café", false],
  ["a stray percent sign", post("name=5%+off", URLENCODED), "5% off", false],
  ["a body saved with a final line break", post("name=Café\r\n", URLENCODED), "Café", false],
  ["multipart", post(form("name=Café")), "Café", false],
  ["JSON", post('{"name":"Café"}', "application/merge-patch+json"), "Café", null],
  ["unlabelled JSON", post('{"name":"Café"}'), "Café", null],
  [
    "UTF-16 with a mark",
    post(Buffer.from('\uFEFF{"name":"Café"}', "utf16le"), JSON_TYPE),
    "Café",
    null,
  ],
  [
    "a declared charset",
    post(Buffer.from('{"name":"Café"}', "latin1"), `${JSON_TYPE}; charset=latin1`),
    "Café",
    null,
  ],
])("reads %s", async (_, request, name, news) => {
  expect((await parseRequest(parser, request)).data).toEqual({ name, news });
});

test("reads a file, and awaits async rules", async () => {
  const upload = one(file, {
    validateAsync: async (given) => `${given.name}: ${await given.text()}`,
  });
  const { errors } = await parseRequest(upload, post(form([["v", new File(["hello"], "a.txt")]])));
  expect(errors).toEqual({ v: "a.txt: hello" });
});

test.each([
  ["cut JSON", post('{"name":', JSON_TYPE)],
  ["empty JSON", post("", JSON_TYPE)],
  ["a JSON array", post("[]", JSON_TYPE)],
  ["bytes that are not UTF-8", post(Buffer.from('{"name":"Café"}', "latin1"), JSON_TYPE)],
  ["escapes that are not UTF-8", post("name=Caf%E9", URLENCODED)],
  ["cut multipart", post("--x\r\nContent-Dis", "multipart/form-data; boundary=x")],
  ["another type", post("<name/>", "application/xml")],
  [
    "a stream that breaks",
    post(new ReadableStream({ pull: (stream) => stream.error() }), JSON_TYPE),
  ],
])("%s is the error data", async (_, request) => {
  expect(codes(await parseRequest(parser, request))).toEqual([":data"]);
});

test("the error data names its cause", async () => {
  const causeOf = async (request) => (await parseRequest(parser, request)).formErrors[0];
  expect(await causeOf(post("name=Caf%E9", URLENCODED))).toBe("Send the text as UTF-8");
  expect(await causeOf(post('{"name":1,}', JSON_TYPE))).toBe(
    "Send a valid JSON object: it is broken at line 1, column 11",
  );
  expect(await causeOf(post('"{}"', JSON_TYPE))).toBe("Send a valid JSON object");
});

test.each([
  [{}, 11],
  [{ "content-length": "20000" }, 0],
])("stops reading past bodyBytes, with headers %j", async (headers, pulls) => {
  const source = { pull: vi.fn((stream) => stream.enqueue(new Uint8Array(1000))), cancel: vi.fn() };
  const endless = post(new ReadableStream(source, { highWaterMark: 0 }), JSON_TYPE, headers);
  const { formErrors } = await parseRequest(parser, endless, { limits: { bodyBytes: 10_000 } });
  expect(formErrors).toEqual(["Send less data: limits.bodyBytes allows 10000"]);
  expect(source.pull).toHaveBeenCalledTimes(pulls);
  expect(source.cancel).toHaveBeenCalledOnce();
});

test.each([query, form])("holds a body to the limit on entries, case %#", async (encode) => {
  const parse = async (count) =>
    codes(
      await parseRequest(one(int), post(encode("v=1&".repeat(count))), { limits: { entries: 3 } }),
    );
  expect([await parse(3), await parse(4), await parse(50)]).toEqual([[], [":limit"], [":limit"]]);
});

test("a body that was already read is the caller's mistake", async () => {
  const request = post("{}");
  await request.text();
  await expect(parseRequest(parser, request)).rejects.toThrow(/pass a clone/);
});
