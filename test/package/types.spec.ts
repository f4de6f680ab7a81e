import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@playwright/test";
import { exec, install } from "../../e2e/consumers/scratch.js";

const strictest = {
  target: "es2022",
  strict: true,
  exactOptionalPropertyTypes: true,
  noUncheckedIndexedAccess: true,
  skipLibCheck: false,
  declaration: true,
  emitDeclarationOnly: true,
  outDir: "out",
};

const browser = {
  module: "preserve",
  jsx: "react-jsx",
  lib: ["es2022", "dom", "dom.iterable"],
  types: [],
};
const node = { module: "nodenext", lib: ["es2022"], types: ["node"] };
const react18 = {
  react: ["./node_modules/types-react-18/index.d.ts"],
  "react/*": ["./node_modules/types-react-18/*.d.ts"],
};

/** Compiles one file with its imports, and gives the paths of all that the compiler read. */
function compile(compiler: string, file: string, options: object): string {
  const folder = install("test/package/project");
  const config = { compilerOptions: { ...strictest, ...options }, files: [file] };
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify(config));
  const args = [`node_modules/typescript-${compiler}/bin/tsc`, "--listFiles"];
  return exec(folder, process.execPath, args);
}

for (const compiler of ["oldest", "newest"]) {
  test.describe(`the ${compiler} TypeScript compiles`, () => {
    test("forms with React 19's types", () => {
      expect(compile(compiler, "forms.tsx", browser)).toContain("@types/react/index.d.ts");
    });

    test("forms with React 18's types", () => {
      const files = compile(compiler, "forms.tsx", { ...browser, paths: react18 });
      expect(files).toContain("types-react-18/index.d.ts");
      expect(files).not.toContain("@types/react/");
    });

    test("parsers for Node, with neither the DOM's types nor React's", () => {
      expect(compile(compiler, "parsers.ts", node)).not.toMatch(/lib\.dom|@types\/react/);
    });
  });
}

// TypeScript allows `require` of an ES module from 5.8 on.
test("the newest TypeScript compiles a CommonJS file that requires the package", () => {
  expect(compile("newest", "required.cts", node)).toContain("dictform/dist/index.d.ts");
});
