const assert = require("node:assert/strict");

/** Reads a form, a query, JSON and a request, with modules that the caller has loaded its own way. */
module.exports = async function mainJob(dictform, { de }) {
  const { DictionaryParser, ParserTypeError, bool, email, int, list, str } = dictform;
  const { parseQuery, parseRequest, toFormData, toSearchParams } = dictform;

  const signup = new DictionaryParser()
    .addParam("full-name", str, { dest: "name", required: true })
    .addParam("email", email, { required: true })
    .addParam("age", int, { min: 13 })
    .addParam("topics", list(str), { default: [] })
    .addParam("newsletter", bool, { default: false });
  const values = {
    name: "Sample",
    email: "sample@example.test",
    age: 30,
    topics: ["tea"],
    newsletter: false,
  };

  const query = "full-name=Sample&email=sample%40example.test&age=30&topics=tea";
  assert.equal(String(toSearchParams(signup, values)), query);
  assert.deepEqual({ ...parseQuery(signup, query).data }, values);

  const json = '{"full-name":"Sample","email":"sample@example.test","age":30,"topics":["tea"]}';
  assert.deepEqual(signup.parseDict(json).toDict(), values);

  const body = toFormData(signup, values);
  const request = new Request("https://example.test/", { method: "POST", body });
  assert.deepEqual({ ...(await parseRequest(signup, request)).data }, values);

  body.set("age", "thirty");
  assert.throws(() => signup.parseDict(body), ParserTypeError);
  assert.deepEqual({ ...signup.safeParse(body).errors }, { age: "Enter a whole number" });
  assert.match(signup.safeParse(body, { messages: de }).errors.age, /ganze Zahl/);
};
