import { printTable } from "../../size/table.js";
import { printTimes, verdict } from "../driver/report.js";
import { timeForms } from "./forms.js";

const ROW_SIZE = 4;
const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);

/** Counts, unlike times, are the same on a busy machine. The spies need a page of their own. */
async function countWork(bench, contender, workload) {
  const runner = await bench.inChromium(contender, {
    async beforeLoad(devtools) {
      await devtools.send("Profiler.enable");
      await devtools.send("Profiler.startPreciseCoverage", { callCount: true });
    },
  });
  await runner.call("spy");
  await runner.call("open", workload);
  // Taking the coverage sets its counters back to zero.
  await runner.devtools.send("Profiler.takePreciseCoverage");
  const counts = await runner.call("count");
  const { result } = await runner.devtools.send("Profiler.takePreciseCoverage");
  await runner.close();
  const functions = result
    .filter(({ url }) => url.endsWith(".js"))
    .flatMap((script) => script.functions);
  return { ...counts, calls: sum(functions.map(({ ranges }) => ranges[0].count)) };
}

export async function list(bench) {
  const chosen = bench.workloads("list100", "list1000", "listtoggle1000");
  if (chosen.length === 0) return;
  const contenders = bench.contenders("forms").filter(({ hasList }) => hasList);
  const { runners, columns } = await timeForms(bench, contenders, chosen);
  for (const runner of runners) await runner.close();
  const note = `A keystroke in the middle row. Each row has ${ROW_SIZE} fields. Layout is not included.`;
  printTimes("A keystroke in a list", runners, columns, { unit: "ms", note });

  const rows = [];
  for (const contender of contenders.filter(({ role }) => role === "own" || role === "baseline")) {
    for (const workload of chosen) {
      const { controls, values, renders, calls } = await countWork(bench, contender, workload);
      const target =
        contender.role === "own" ? verdict(Math.max(controls, values) <= ROW_SIZE) : "";
      rows.push([
        `${contender.label}: ${workload.label}`,
        controls,
        values,
        target,
        renders,
        calls,
      ]);
    }
  }
  printTable(
    "The work of one keystroke in a list",
    ["", "Controls read", "Values validated", "Reads only its row", "Renders", "Function calls"],
    rows,
    "Calls include React's and the harness's. If they grow with the rows, something visits every row.",
  );
}
