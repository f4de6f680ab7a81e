import { printTable } from "../../size/table.js";
import { compare, verify, within } from "../driver/measure.js";
import { printTimes, verdict } from "../driver/report.js";

const IDS = ["valid50", "toggle50", "mount50", "valid500", "toggle500", "mount500"];
const METHOD =
  "From a scripted input event, or the first render, until the page is idle: microtasks, renders " +
  "and effects are included. Schemas are made beforehand.";

/** With no library there is no error to show. */
const able = (runners, { action }) =>
  runners.filter(({ role }) => role !== "floor" || action !== "toggle");

/** Checks what each form submits, and then times the workloads. */
export async function timeForms(bench, contenders, workloads) {
  const runners = [];
  for (const contender of contenders) runners.push(await bench.inChromium(contender));
  for (const runner of runners) await within(runner, { ...workloads[0], action: "valid" }, verify);
  const columns = [];
  for (const workload of workloads)
    columns.push(await compare(able(runners, workload), workload, bench.options));
  return { runners, columns };
}

async function printRenders(runners, workloads) {
  const rows = [];
  for (const runner of runners) {
    const row = [runner.label];
    for (const workload of workloads) {
      const canRun = able([runner], workload).length > 0;
      const counts = canRun ? await within(runner, workload, () => runner.call("count")) : {};
      row.push(counts.renders);
    }
    rows.push(row);
  }
  const own = rows[runners.findIndex(({ role }) => role === "own")];
  const limits = workloads.map(({ action }) => (action === "toggle" ? 1 : 0));
  if (own)
    rows.push([
      "Target",
      ...limits.map((limit, index) => `${limit}, ${verdict(own[index + 1] <= limit)}`),
    ]);
  printTable(
    "Components rendered by a keystroke",
    ["Renders", ...workloads.map(({ label }) => label)],
    rows,
  );
}

export async function forms(bench) {
  const chosen = bench.workloads(...IDS);
  if (chosen.length === 0) return;
  const { runners, columns } = await timeForms(
    bench,
    bench.contenders("forms", { withVariants: true }),
    chosen,
  );
  const note = `${METHOD} The form is hidden, so style, layout and paint are NOT included.`;
  printTimes("Forms of 50 and 500 fields, script only", runners, columns, { unit: "ms", note });
  const keystrokes = bench.workloads("valid500", "toggle500");
  if (keystrokes.length > 0) await printRenders(runners, keystrokes);
  for (const runner of runners) await runner.close();
}

export async function layout(bench) {
  const chosen = bench
    .workloads("valid500", "toggle500", "mount500")
    .map((workload) => ({ ...workload, layout: true }));
  if (chosen.length === 0) return;
  const { runners, columns } = await timeForms(
    bench,
    bench.contenders("forms", { withVariants: true }),
    chosen,
  );
  const note =
    `${METHOD} The form is visible and the field has focus. Style and layout ARE included, and so ` +
    "is the painting of any frame that falls due meanwhile.";
  printTimes("A form of 500 fields, with layout", runners, columns, { unit: "ms", note });
  for (const runner of runners) await runner.close();
}
