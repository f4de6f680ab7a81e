import assert from "node:assert/strict";
import { sValidator } from "@hono/standard-validator";
import { DictionaryParser, bool, email, file, int, list, str } from "dictform";
import { Hono } from "hono";

const search = new DictionaryParser()
  .addParam("tag", list(str), { dest: "tags", default: [] })
  .addParam("page", int, { default: 1 });

const signup = new DictionaryParser({ form: true })
  .addParam("email", email, {
    required: true,
    validateAsync: async (address) => address !== "taken@example.test" || "That one is taken",
  })
  .addParam("newsletter", bool, { default: true })
  .addParam("avatar", file);

const row = new DictionaryParser().addParam("qty", int, { required: true });
const order = new DictionaryParser().addParam("items", list(row));

const app = new Hono()
  .get("/search", sValidator("query", search), (c) => c.json(c.req.valid("query")))
  .post("/signup", sValidator("form", signup), (c) => c.json(c.req.valid("form")))
  .post("/order", sValidator("json", order), (c) => c.json(c.req.valid("json")));

async function call(path, init) {
  const response = await app.request(path, init);
  const body = await response.json();
  return response.ok ? body : body.error.map(({ path, message }) => [path, message]);
}

function postForm(address) {
  const body = new FormData();
  body.set("email", address);
  body.set("avatar", new File([], ""));
  return call("/signup", { method: "POST", body });
}

function postOrder(items) {
  const headers = { "content-type": "application/json" };
  return call("/order", { method: "POST", headers, body: JSON.stringify({ items }) });
}

assert.deepEqual(await call("/search?tag=a&tag=b&page=2"), { tags: ["a", "b"], page: 2 });
assert.deepEqual(await call("/search?tag=a"), { tags: ["a"], page: 1 });
assert.deepEqual(await call("/search?page=x"), [[["page"], "Enter a whole number"]]);

assert.deepEqual(await postForm("new@example.test"), {
  email: "new@example.test",
  newsletter: false,
  avatar: null,
});
assert.deepEqual(await postForm("taken@example.test"), [[["email"], "That one is taken"]]);

assert.deepEqual(await postOrder([{ qty: "2" }]), { items: [{ qty: 2 }] });
assert.deepEqual(await postOrder([{ qty: 1 }, { qty: 1.5 }]), [
  [["items", 1, "qty"], "Enter a whole number"],
]);
console.log("ok");
