import { SCHEMA_TARGET, workloads } from "../catalog.js";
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

async function timeParsing(bench, { title, note, contenders, target, start }) {
  const chosen = bench.workloads(...IDS).map((one) => ({ ...one, target: target ?? one.target }));
  if (chosen.length === 0) return;
  const runners = [];
  for (const contender of contenders) runners.push(await start(contender));
  for (const runner of runners) await meetEveryForm(runner);
  const columns = [];
  for (const workload of chosen) columns.push(await compare(runners, workload, bench.options));
  for (const runner of runners) await runner.close();
  printTimes(title, runners, columns, { unit: "µs", note });
}

export const parse = (bench) =>
  timeParsing(bench, {
    title: "Parsing in Chromium",
    note: NOTE,
    contenders: bench.contenders("parsers"),
    start: (one) => bench.inChromium(one),
  });

export const node = (bench) =>
  timeParsing(bench, {
    title: "Parsing in Node",
    note: NOTE,
    contenders: bench.contenders("parsers"),
    start: (one) => bench.inNode(one),
  });

export const schema = (bench) =>
  timeParsing(bench, {
    title: "A Zod schema through `fromSchema`, in Chromium",
    note: "Both read the entries for the same Zod schema, and then run it.",
    contenders: bench.contenders("parsers").flatMap((one) => {
      if (one.role === "own" || one.role === "baseline") return { ...one, file: "dictform-schema" };
      return one.id === "conform" ? one : [];
    }),
    target: SCHEMA_TARGET,
    start: (one) => bench.inChromium(one),
  });
