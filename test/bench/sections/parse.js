import { workloads } from "../catalog.js";
import { compare, verify, warmUp, within } from "../driver/measure.js";
import { printTimes } from "../driver/report.js";

const IDS = ["signup", "errors", "rows100", "rows1000", "query"];
const NOTE =
  "Each gives typed values, or a message for each wrong field. ArkType and compiled Zod follow a " +
  "`for…of` copy, or Conform's `parseSubmission` on rows.";

/** An app has several forms. Code that had met only one would look quicker than it is. */
export async function meetEveryForm(runner) {
  for (const id of IDS) {
    await within(runner, { id, ...workloads[id] }, async (_, workload) => {
      await verify(runner, workload);
      await warmUp(runner, { warmMs: 20, sampleMs: 5 });
    });
  }
}

async function timeParsing(bench, place, start) {
  const chosen = bench.workloads(...IDS);
  if (chosen.length === 0) return;
  const runners = [];
  for (const contender of bench.contenders("parsers")) runners.push(await start(contender));
  for (const runner of runners) await meetEveryForm(runner);
  const columns = [];
  for (const workload of chosen) columns.push(await compare(runners, workload, bench.options));
  for (const runner of runners) await runner.close();
  printTimes(`Parsing in ${place}`, runners, columns, { unit: "µs", note: NOTE });
}

export const parse = (bench) => timeParsing(bench, "Chromium", (one) => bench.inChromium(one));
export const node = (bench) => timeParsing(bench, "Node", (one) => bench.inNode(one));
