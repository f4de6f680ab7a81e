import { printTable } from "../../size/table.js";
import { MAX_ROW_GROWTH, workloads } from "../catalog.js";
import { summarise, verify } from "../driver/measure.js";
import { figure, ratio, verdict } from "../driver/report.js";

const IDS = ["rows4000", "rows40000"];
/** Each sample reads this many rows at either size, and so has its share of garbage collections. */
const ROWS_IN_SAMPLE = 80_000;
const WARM_ROUNDS = 2;

/** The microseconds for one row at each size. */
async function rowCosts(bench, contender) {
  const entries = [];
  for (const id of IDS) {
    const workload = { id, ...workloads[id] };
    const runner = await bench.inNode(contender);
    await runner.call("open", workload);
    await verify(runner, workload);
    entries.push({ runner, size: workload.size, samples: [] });
  }
  for (let round = 0; round < WARM_ROUNDS + (bench.options.quick ? 5 : 9); round++) {
    for (const { runner, size, samples } of entries)
      samples.push((1000 * (await runner.call("sample", ROWS_IN_SAMPLE / size))) / size);
  }
  for (const { runner } of entries) runner.close();
  return entries.map(({ samples }) => summarise(samples.slice(WARM_ROUNDS)));
}

export async function scale(bench) {
  if (bench.workloads(...IDS).length === 0) return;
  const cell = ({ median, spread }) => `${figure(median)} ±${Math.round(spread * 100)}%`;
  const rows = [];
  for (const contender of bench.contenders("parsers")) {
    const { id, label, role } = contender;
    if (role === "peer" || id === "floor") continue;
    console.error(`Timing ${IDS.join(" and ")} for ${id}...`);
    const [small, large] = await rowCosts(bench, contender);
    const growth = large.median / small.median;
    const target = role === "own" ? `${MAX_ROW_GROWTH}×, ${verdict(growth <= MAX_ROW_GROWTH)}` : "";
    rows.push([label, cell(small), cell(large), ratio(growth), target]);
  }
  printTable(
    "The cost of a row, in Node",
    ["µs", ...IDS.map((id) => workloads[id].label), "Growth", "Target"],
    rows,
    "Each size has a process of its own, with Node's default heap. Garbage collection is included.",
  );
}
