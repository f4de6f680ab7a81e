// Runs the property tests for longer, on a fresh seed. Further arguments go to Vitest.
import { randomInt } from "node:crypto";
import { fromRoot } from "./paths.js";
import { run } from "./run.js";

const FUZZ_SEED = process.env.FUZZ_SEED || String(randomInt(2 ** 31));
const FUZZ_RUNS = process.env.FUZZ_RUNS || "20000";
console.log(`To repeat this run: FUZZ_SEED=${FUZZ_SEED} FUZZ_RUNS=${FUZZ_RUNS} npm run fuzz`);

const vitest = fromRoot("node_modules/vitest/vitest.mjs");
const tests = [
  "test/properties/",
  "test/react/random-edits",
  "test/react/model",
  "test/react/row-shapes",
  "--project=node",
  "--project=react",
];
const args = [vitest, "run", ...tests, "--testTimeout=0", ...process.argv.slice(2)];
const passed = run(process.execPath, args, { env: { ...process.env, FUZZ_SEED, FUZZ_RUNS } });
process.exitCode = passed ? 0 : 1;
