import { DictionaryParser, int, lazy, list, oneOf, str, toFormData } from "dictform";
import { describe, expect, test } from "vitest";
import { codes, one } from "./support.js";

/** A tree whose kinds are told apart only after their children have been read. */
function treeParser(leaf = {}) {
  const kindOf = (kind) =>
    new DictionaryParser()
      .addParam("kids", list(lazy(() => node)))
      .addParam("kind", str, { required: true, choices: [kind] });
  const node = oneOf(kindOf("a"), kindOf("b"), kindOf("c").addParam("n", int, leaf));
  return one(node);
}

function chain(levels, n = 1) {
  let node = { kids: [], kind: "c", n };
  for (let level = 1; level < levels; level++) node = { kids: [node], kind: "c", n: 0 };
  return { v: node };
}

describe("oneOf with lazy", () => {
  test("reads a deep tree from JSON and from a form", () => {
    const parser = treeParser();
    expect(parser.parseDict(chain(15))).toEqual(chain(15));
    expect(parser.parseDict(toFormData(parser, chain(7)))).toEqual(chain(7));
  });

  test("does work in step with the depth", () => {
    const result = treeParser().safeParse(chain(100), { limits: { depth: 300 } });
    expect(result.data).toEqual(chain(100));
  });

  test("names the fault of a deep tree, not a limit", () => {
    const { issues } = treeParser().safeParse(chain(15, "x"));
    expect(issues[0].dest).toContain(".kids[0]".repeat(14));
    expect(issues.map(({ code }) => code)).not.toContain("limit");
  });

  test("reads a tree whose types are made anew for each level", () => {
    const kindOf = (kind) =>
      new DictionaryParser()
        .addParam("kids", list(lazy(() => node())))
        .addParam("kind", str, { choices: [kind] })
        .addParam("n", int);
    const node = () => oneOf(kindOf("a"), kindOf("c"));
    expect(one(node()).parseDict(chain(15))).toEqual(chain(15));
  });

  test("reads a tree with no tag", () => {
    const caseOf = (name) =>
      new DictionaryParser()
        .addParam("kids", list(lazy(() => node)))
        .addParam(name, int, { required: true });
    const node = oneOf(caseOf("x"), caseOf("y"), caseOf("n"));
    expect(one(node).safeParse(chain(15)).issues).toEqual([]);
  });

  test("asks each async rule once", async () => {
    const asked = [];
    const parser = treeParser({ validateAsync: async (n) => (asked.push(n), n === 0) });
    expect(codes(await parser.safeParseAsync(chain(15)))).toEqual([
      `v${".kids[0]".repeat(14)}.n:custom`,
    ]);
    expect(asked).toHaveLength(15);
  });

  test("gives separate values for an object that is there twice", () => {
    const { v: twice } = chain(12);
    const { kids } = treeParser().parseDict({ v: { kind: "b", kids: [twice, twice] } }).v;
    expect(kids).toEqual([twice, twice]);
    expect(kids[0]).not.toBe(kids[1]);
  });
});

describe("with depth raised", () => {
  const limits = { depth: Infinity, entries: Infinity };
  const deep = '{"v":'.repeat(50_000) + "{}" + "}".repeat(50_000);
  const node = new DictionaryParser();
  node.addParam(
    "v",
    lazy(() => node),
  );

  test.each([[node], [one()]])("the end of the stack is the error limit (%#)", async (parser) => {
    expect(codes(parser.safeParse(deep, { limits }))).toEqual([":limit"]);
    expect(codes(await parser.safeParseAsync(deep, { limits }))).toEqual([":limit"]);
  });

  test("a rule's own RangeError is still thrown", () => {
    const parser = one(int, { action: (n) => "x".repeat(-n) });
    expect(() => parser.safeParse({ v: 1 }, { limits })).toThrow(RangeError);
  });
});
