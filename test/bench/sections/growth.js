import { printTable } from "../../size/table.js";
import { MAX_GROWTH, workloads } from "../catalog.js";
import { interleave, summarise, verify, within } from "../driver/measure.js";
import { figure, ratio, verdict } from "../driver/report.js";

const MEGABYTE = 1e6;
const MOUNTS = 3;

async function heapSize({ devtools }) {
  await devtools.send("HeapProfiler.collectGarbage");
  return (await devtools.send("Runtime.getHeapUsage")).usedSize;
}

/** The JavaScript heap that `work` leaves in use. */
async function retained(runner, work) {
  const before = await heapSize(runner);
  await work();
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

const mediansOf = (times) => times.map(({ median }) => median);

async function parseGrowth(bench, contender, sizes) {
  const runners = [];
  for (const workload of sizes) {
    const runner = await bench.inChromium(contender);
    await runner.call("open", workload);
    await verify(runner, workload);
    runners.push(runner);
  }
  const times = mediansOf(await interleave(runners, bench.options));
  const figures = { "Parse, ms": times, "Parse, MB allocated": [], "Parse, MB retained": [] };
  for (const runner of runners) {
    figures["Parse, MB allocated"].push(await allocated(runner));
    // Lets go of the last result.
    await runner.call("close");
    figures["Parse, MB retained"].push(await retained(runner, () => runner.call("sample", 1)));
    await runner.close();
  }
  return figures;
}

/** A mount of 10,000 rows takes seconds, so each gives a time, a weight and a form to type in. */
async function mountInNewPage(bench, contender, workload, warmUp) {
  const runner = await bench.inChromium(contender);
  await within(runner, warmUp, verify);
  // A form that was submitted stays in memory until the next is mounted, and would be subtracted.
  await within(runner, warmUp, () => {});
  let time;
  const memory = await retained(runner, async () => (time = await runner.call("open", workload)));
  return { runner, time, memory };
}

async function formGrowth(bench, contender, sizes) {
  const mounts = sizes.map(() => []);
  for (let round = 0; round < (bench.options.quick ? 1 : MOUNTS); round++) {
    for (const [index, workload] of sizes.entries()) {
      await mounts[index].at(-1)?.runner.close();
      mounts[index].push(await mountInNewPage(bench, contender, workload, sizes[0]));
    }
  }
  const runners = mounts.map((all) => all.at(-1).runner);
  const keystrokes = mediansOf(await interleave(runners, bench.options));
  for (const runner of runners) await runner.close();
  const medians = (key) => mediansOf(mounts.map((all) => summarise(all.map((one) => one[key]))));
  return {
    "Mount, ms": medians("time"),
    "Mount, MB retained": medians("memory"),
    "Keystroke, ms": keystrokes,
  };
}

const CASES = [
  { measure: parseGrowth, ids: ["rows1000", "rows10000"] },
  { measure: formGrowth, ids: ["list1000", "list10000"] },
];

function rowOf({ label, role }, what, [small, large]) {
  const target = role === "own" ? `${MAX_GROWTH}×, ${verdict(large / small <= MAX_GROWTH)}` : "";
  return [`${label}: ${what}`, figure(small), figure(large), ratio(large / small), target];
}

export async function growth(bench) {
  const rows = [];
  for (const { measure, ids } of CASES) {
    if (bench.workloads(...ids).length === 0) continue;
    const sizes = ids.map((id) => ({ id, ...workloads[id] }));
    for (const contender of bench.contenders(sizes[0].group)) {
      if (contender.role === "peer" || contender.id === "floor") continue;
      console.error(`Timing ${ids.join(" and ")} for ${contender.id}...`);
      const figures = Object.entries(await measure(bench, contender, sizes));
      rows.push(...figures.map(([what, pair]) => rowOf(contender, what, pair)));
    }
  }
  if (rows.length === 0) return;
  printTable(
    "Growth, in Chromium",
    ["", "1,000 rows", "10,000 rows", "Growth", "Target"],
    rows,
    "Memory is the JavaScript heap, without the DOM. Layout is not included.",
  );
}
