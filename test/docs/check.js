// Checks the code and the links of the README and the manual.
import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { test } from "node:test";
import { fromRoot } from "../../.scripts/paths.js";
import { compile } from "./compile.js";
import { pagePaths, readPage } from "./pages.js";

const quotedFolders = {
  app: "e2e/consumers/next-app",
  src: "e2e/consumers/router-app",
  recipes: "test/kits",
};

/**
 * A block that starts with `// app/…` quotes that file of the Next.js app, and one with `// src/…`
 * that of the router app, and one with `// recipes/…` that of the kits' tests. It needs their
 * packages, so `npm run test:package` or `test:kits` compiles it, and here it need only be the same.
 */
function quotedFile({ code }) {
  const [, name, top] = code.match(/^\/\/ ((app|src|recipes)\/\S+)\n/) ?? [];
  const file = name && fromRoot(`${quotedFolders[top]}/${name}`);
  return file && existsSync(file) ? file : undefined;
}

/** The files through which the router scenarios join each router. */
const recipes = [
  "next-app/app/query.tsx",
  "router-app/src/react-router-query.tsx",
  "router-app/src/tanstack-router-query.tsx",
  "router-app/src/tanstack-search.ts",
];

function resolves(link, from) {
  if (/^([a-z]+:|\/\/)/i.test(link)) return true;
  const [target, anchor] = link.split("#").map(decodeURIComponent);
  const path = target ? posix.join(posix.dirname(from), target) : from;
  if (path.startsWith("../") || !existsSync(fromRoot(path))) return false;
  return !anchor || !path.endsWith(".md") || readPage(path).anchors.includes(anchor);
}

const blocks = pagePaths.flatMap((path) =>
  readPage(path).blocks.map((block) => ({ ...block, path })),
);
const modules = blocks.filter((block) => !quotedFile(block));

test(`the ${modules.length} code blocks compile`, () => {
  const errors = compile(modules);
  assert.ok(errors.length === 0, errors.join("\n"));
});

test("a block that does not compile is reported at its line", () => {
  const code = 'import { int } from "dictform";\nexport const text: string = int;';
  const errors = compile([{ path: "docs/page.md", line: 10, extension: "ts", code }]);
  assert.match(errors.join("\n"), /^docs\/page\.md:12: error TS2322/m);
});

test("the manual quotes every recipe that the router scenarios run", () => {
  const quoted = blocks.map(quotedFile);
  const missing = recipes.filter((path) => !quoted.includes(fromRoot(`e2e/consumers/${path}`)));
  assert.deepEqual(missing, []);
});

test("the manual quotes every recipe for a UI kit", () => {
  const quoted = blocks.map(quotedFile);
  const folder = fromRoot("test/kits/recipes");
  const missing = readdirSync(folder).filter((name) => !quoted.includes(join(folder, name)));
  assert.deepEqual(missing, []);
});

test("the blocks that quote an app are as it has them", () => {
  for (const block of blocks.filter(quotedFile)) {
    const quote = block.code.slice(block.code.indexOf("\n") + 1);
    assert.equal(quote, readFileSync(quotedFile(block), "utf8").trimEnd());
  }
});

test("each development warning links to an entry of the troubleshooting page", () => {
  const source = readFileSync(fromRoot("src/base/warn.ts"), "utf8");
  const entries = [...source.matchAll(/^ {2}\| "(.+)"/gm)].map(([, entry]) => entry);
  const { anchors } = readPage("docs/troubleshooting.md");
  assert.ok(entries.length > 0);
  assert.deepEqual(
    entries.filter((entry) => !anchors.includes(entry)),
    [],
  );
});

test("relative links lead to a file, and to a heading in it", () => {
  const broken = pagePaths.flatMap((path) =>
    readPage(path)
      .links.filter((link) => !resolves(link, path))
      .map((link) => `${path}: ${link}`),
  );
  assert.deepEqual(broken, []);
});
