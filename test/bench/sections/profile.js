import { writeFileSync } from "node:fs";
import { SourceMap } from "node:module";
import { relative } from "node:path";
import { printTable } from "../../size/table.js";
import { workloads } from "../catalog.js";
import { warmUp } from "../driver/measure.js";
import { meetEveryForm } from "./parse.js";

const TOP = 25;

/** A function's module, and its line in the bundle. */
function placeOf({ url, lineNumber, columnNumber }, sourceMap) {
  if (!url.endsWith(".js")) return [];
  const { originalSource = "" } = sourceMap.findEntry(lineNumber, columnNumber);
  return [originalSource.replace(/.*(package\/dist|node_modules|\.\.)\//, ""), lineNumber + 1];
}

function selfTimes({ nodes }, sourceMap) {
  const functions = new Map();
  for (const { callFrame, hitCount = 0 } of nodes) {
    const { functionName, url, lineNumber, columnNumber } = callFrame;
    const key = [functionName, url, lineNumber, columnNumber].join();
    const place = placeOf(callFrame, sourceMap);
    const hits = (functions.get(key)?.hits ?? 0) + hitCount;
    functions.set(key, { name: functionName || "(anonymous)", place, hits });
  }
  return [...functions.values()]
    .filter(({ name }) => name !== "(idle)")
    .sort((a, b) => b.hits - a.hits);
}

/** Writes a CPU profile of unminified dictform, and lists the functions with the most self time. */
export async function profile(bench, id) {
  const workload = workloads[id];
  const contender = { group: workload.group, id: "dictform", label: "dictform" };
  const runner = await bench.inChromium(contender, { minify: false });
  const { call, devtools } = runner;
  if (workload.group === "parsers") await meetEveryForm(runner);
  await call("open", workload);
  const count = await warmUp(runner, { warmMs: 500, sampleMs: bench.options.quick ? 1000 : 3000 });

  await devtools.send("Profiler.enable");
  await devtools.send("Profiler.setSamplingInterval", { interval: 200 });
  await devtools.send("Profiler.start");
  await call("sample", count);
  const { profile: recording } = await devtools.send("Profiler.stop");
  await runner.close();

  const file = `${bench.folder}/${id}.cpuprofile`;
  writeFileSync(file, JSON.stringify(recording));
  const { map, path } = await bench.script(contender, false);
  const functions = selfTimes(recording, new SourceMap(JSON.parse(map.toString())));
  const total = functions.reduce((sum, { hits }) => sum + hits, 0);
  const rows = functions
    .slice(0, TOP)
    .map(({ name, hits, place }) => [name, `${((100 * hits) / total).toFixed(1)}%`, ...place]);
  printTable(
    `Profile: ${workload.label}`,
    ["Function", "Self time", "Module", "Line"],
    rows,
    `Lines are those of ${relative(".", path)}. Chrome's Performance panel opens ${relative(".", file)}.` +
      (workload.action === "mount" ? " Unmounting is in the profile too." : ""),
  );
}
