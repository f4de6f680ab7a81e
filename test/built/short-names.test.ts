import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { compile } from "../../.scripts/build/compile.js";

const files = {
  "package.json": JSON.stringify({
    type: "module",
    exports: { ".": { types: "./dist/index.d.ts" } },
  }),
  "tsconfig.json": JSON.stringify({
    include: ["src"],
    compilerOptions: {
      lib: ["es2022"],
      module: "nodenext",
      types: [],
      declaration: true,
      rootDir: "src",
    },
  }),
  "src/index.ts": `export { open } from "./open.js";`,
  "src/open.ts": `
    import type { Handle as Renamed } from "./handle.js";
    export const open = (handle: Renamed) => ({ inferred: handle });`,
  "src/handle.ts": `
    import type { Run } from "./parser/model.js";
    interface Part { deepInPublic(): void }
    export interface Handle { part: Part; use(run: Run): void }`,
  "src/parser/model.ts": `
    export interface Run { engineOnly: number; deepInPublic(): void }
    export type Picked = Pick<Run, "engineOnly">;`,
  "src/store.ts": `
    interface Saved { storedOnly: number }
    interface Foreign { castTo(): void }
    interface Hooks { ownHook(): void }
    export class Store {
      ownField = 1;
      inferred = 1;
      deepInPublic = 1;
      inString = 1;
      inLooseObject = 1;
      onUntyped = 1;
      toJSON() {}
      ownMethod(hooks: Hooks, outside: any) {
        const saved: Saved = { storedOnly: this.ownField };
        hooks.ownHook();
        (outside as Foreign).castTo();
        return [saved, { inLooseObject: 1 }, outside.onUntyped, "a inString".split(" ")];
      }
    }`,
};

test("the build shortens no name that is public, stored, foreign or in a string", () => {
  const root = mkdtempSync(join(tmpdir(), "dictform-names-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  mkdirSync(join(root, "src/parser"), { recursive: true });
  for (const [path, text] of Object.entries(files)) writeFileSync(join(root, path), text);

  const shortNames = compile(join(root, "dist"), { root });
  expect(Object.keys(shortNames).sort()).toEqual([
    "engineOnly",
    "ownField",
    "ownHook",
    "ownMethod",
  ]);
});
