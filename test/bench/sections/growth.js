import { printTable } from "../../size/table.js";
import { MAX_GROWTH, workloads } from "../catalog.js";
import { interleave, verify, within } from "../driver/measure.js";
import { figure, ratio, verdict } from "../driver/report.js";

const MEGABYTE = 1e6;

async function heapSize({ devtools }) {
  await devtools.send("HeapProfiler.collectGarbage");
  return (await devtools.send("Runtime.getHeapUsage")).usedSize;
}

/** The JavaScript heap that a parse's result, or a mounted form, holds on to. */
async function retained(runner) {
  const before = await heapSize(runner);
  await runner.call("sample", 1);
  return ((await heapSize(runner)) - before) / MEGABYTE;
}

/** All that one operation allocates, garbage included, by V8's sampling. */
async function allocated({ call, devtools }) {
  await devtools.send("HeapProfiler.startSampling", {
    samplingInterval: 1024,
    includeObjectsCollectedByMajorGC: true,
    includeObjectsCollectedByMinorGC: true,
  });
  await call("sample", 1);
  const { profile } = await devtools.send("HeapProfiler.stopSampling");
  const total = ({ selfSize, children }) =>
    children.reduce((sum, node) => sum + total(node), selfSize);
  return total(profile.head) / MEGABYTE;
}

const CASES = [
  { label: "Parse", ids: ["rows1000", "rows10000"], memory: { allocated, retained } },
  { label: "Mount", ids: ["listmount1000", "listmount10000"], memory: { retained } },
  { label: "Keystroke", ids: ["list1000", "list10000"], memory: {} },
];

async function measure(bench, contender, { label, ids, memory }) {
  const pairs = [];
  for (const id of ids) pairs.push([await bench.inChromium(contender), { id, ...workloads[id] }]);
  // The forms' output is checked with the list's keystrokes.
  if (contender.group === "parsers") for (const pair of pairs) await within(...pair, verify);

  const times = await interleave(pairs, bench.options);
  const figures = [[`${label}, ms`, ...times.map(({ median }) => median)]];
  for (const [name, weigh] of Object.entries(memory)) {
    const row = [`${label}, MB ${name}`];
    for (const pair of pairs) row.push(await within(...pair, weigh));
    figures.push(row);
  }
  for (const [runner] of pairs) await runner.close();

  return figures.map(([what, small, large]) => [
    `${contender.label}: ${what}`,
    figure(small),
    figure(large),
    ratio(large / small),
    contender.role === "own" ? `${MAX_GROWTH}×, ${verdict(large / small <= MAX_GROWTH)}` : "",
  ]);
}

export async function growth(bench) {
  const rows = [];
  for (const one of CASES) {
    const [workload] = bench.workloads(...one.ids);
    if (!workload) continue;
    const contenders = bench
      .contenders(workload.group)
      .filter(({ id, role }) => role !== "peer" && id !== "floor");
    for (const contender of contenders) rows.push(...(await measure(bench, contender, one)));
  }
  if (rows.length === 0) return;
  printTable(
    "Growth, in Chromium",
    ["", "1,000 rows", "10,000 rows", "Growth", "Target"],
    rows,
    "Memory is the JavaScript heap, without the DOM. Layout is not included.",
  );
}
