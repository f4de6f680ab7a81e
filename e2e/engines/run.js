// Installs the browsers' clients, which a normal install leaves out, and runs the scenarios.
import { fromRoot } from "../../.scripts/paths.js";
import { run } from "../../.scripts/run.js";

const inFolder = { cwd: fromRoot("e2e/engines"), shell: true };
const isInstalled = run("npm ls", [], { ...inFolder, stdio: "ignore" });
if (!isInstalled && !run("npm ci --ignore-scripts --no-audit --no-fund", [], inFolder)) {
  process.exit(1);
}

const args = ["--test-reporter=spec", ...process.argv.slice(2), "e2e/engines/suite.js"];
process.exitCode = run(process.execPath, args) ? 0 : 1;
