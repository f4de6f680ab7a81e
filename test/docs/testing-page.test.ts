import { readFileSync } from "node:fs";
import { expect, test } from "vitest";

const read = (path) => readFileSync(new URL(path, import.meta.url), "utf8");

test("the testing page shows the very example that runs", () => {
  expect(read("../../docs/testing.md")).toContain(read("../react/manual-example.test.tsx"));
});

test("the move from React Hook Form is the very example that runs", () => {
  expect(read("../../docs/coming-from.md")).toContain(read("../react/from-react-hook-form.tsx"));
});
