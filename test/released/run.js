// Builds the package, then type-checks and runs the program of each release against it.
// A release's folder may gain files and lines. What is in it never changes: if it stops compiling
// or passing, users' programs do too, so fix the package.
//
// Give the path of another checkout to test that one's source instead.
import { cpSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { compile } from "../../.scripts/build/compile.js";
import { fromRoot } from "../../.scripts/paths.js";
import { run } from "../../.scripts/run.js";

const FIXTURES = [
  "test/fixtures/draft-v1.json",
  "test/tools/fixtures/rules-v1.json",
  "test/react/fixtures/addresses-v1.json",
];

const compilerOptions = {
  target: "es2022",
  lib: ["es2023", "dom", "dom.iterable"],
  module: "nodenext",
  jsx: "react-jsx",
  types: ["node"],
  strict: true,
  // An export that is imported and never used would prove only its name.
  noUnusedLocals: true,
  verbatimModuleSyntax: true,
  skipLibCheck: true,
};

const checkout = resolve(process.argv[2] ?? fromRoot("."));
const here = fromRoot("test/released");
const app = join(here, "dist");
const installed = join(app, "node_modules/dictform");
const tsc = fromRoot("node_modules/typescript/bin/tsc");
const releases = readdirSync(here).filter((name) => /^\d/.test(name));

function step(failure, args) {
  if (run(process.execPath, args)) return;
  console.error(failure);
  process.exit(1);
}

// The app has a package.json of its own, so that "dictform" resolves as it does for a user.
rmSync(app, { recursive: true, force: true });
cpSync(join(checkout, "package.json"), join(installed, "package.json"));
writeFileSync(join(app, "package.json"), JSON.stringify({ type: "module" }));
writeFileSync(join(app, "tsconfig.json"), JSON.stringify({ compilerOptions }));
for (const release of releases)
  cpSync(join(here, release), join(app, release), { recursive: true });
for (const path of FIXTURES) cpSync(fromRoot(path), join(app, "fixtures", basename(path)));

compile(join(installed, "dist"), { root: checkout, checkTypes: true });
step("A program written against a release no longer compiles.", [tsc, "-p", app]);
for (const release of releases) {
  const failure = `A program written against ${release} no longer works.`;
  const reporter = "--test-reporter=spec";
  step(failure, [reporter, join(app, release, "server.js")]);
  step(failure, [reporter, "--import", "./test/released/dom.js", join(app, release, "browser.js")]);
}
