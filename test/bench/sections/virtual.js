import { printTable } from "../../size/table.js";
import { MAX_KEYSTROKE_GROWTH } from "../catalog.js";
import { compare, interleave, verify, within } from "../driver/measure.js";
import { figure, printTimes, ratio, verdict } from "../driver/report.js";

const IDS = ["vmount", "vkey", "vappend", "vmove", "vmovefar", "vsubmit", "vscroll"];

/** The same keystroke in a short and a long list, each in a page of its own. */
async function printKeystrokeGrowth(bench, contender, sizes) {
  const runners = [];
  for (const workload of sizes) {
    runners.push(await bench.inChromium(contender));
    await runners.at(-1).call("open", workload);
    // Or the mount's garbage would be collected during the keystrokes.
    await runners.at(-1).devtools.send("HeapProfiler.collectGarbage");
  }
  const [short, long] = (await interleave(runners, bench.options)).map(({ median }) => median);
  for (const runner of runners) await runner.close();
  const target = `${MAX_KEYSTROKE_GROWTH}×, ${verdict(long / short <= MAX_KEYSTROKE_GROWTH)}`;
  printTable(
    "A keystroke in a virtual list",
    ["ms", "100 rows", "10,000 rows", "Growth", "Target"],
    [[contender.label, figure(short), figure(long), ratio(long / short), target]],
  );
}

export async function virtual(bench) {
  const chosen = bench.workloads(...IDS);
  if (chosen.length === 0) return;
  const contenders = bench.contenders("forms").filter(({ hasVirtual }) => hasVirtual);
  const runners = [];
  for (const contender of contenders) runners.push(await bench.inChromium(contender));
  for (const runner of runners) await within(runner, { ...chosen[0], action: "valid" }, verify);
  const columns = [];
  for (const workload of chosen) columns.push(await compare(runners, workload, bench.options));
  for (const runner of runners) await runner.close();
  const note =
    "Each row has 4 fields, and about 25 rows are rendered. Layout is included. A field has been " +
    "edited before each step but the mount. React Hook Form validates with a compiled Zod schema.";
  printTimes("10,000 rows in a virtual list", runners, columns, { unit: "ms", note });

  const own = contenders.find(({ role }) => role === "own");
  const sizes = bench.workloads("vkey100", "vkey");
  if (own && sizes.length === 2) await printKeystrokeGrowth(bench, own, sizes);
}
