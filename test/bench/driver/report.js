import { cpus, loadavg, totalmem, type } from "node:os";
import { printTable } from "../../size/table.js";
import { versions } from "./install.js";

export const figure = new Intl.NumberFormat("en", { maximumSignificantDigits: 3 }).format;
export const ratio = (value) => (Number.isFinite(value) ? `${value.toFixed(2)}×` : "");
export const verdict = (isMet) => (isMet ? "met" : "MISSED");

export function printSetup(chromium, { quick }) {
  const cores = cpus();
  const memory = Math.round(totalmem() / 2 ** 30);
  const peers = Object.entries(versions).map((pair) => pair.join(" "));
  console.log(`## Benchmark${quick ? " (quick: for tuning only)" : ""}

${cores[0]?.model}, ${cores.length} cores, ${memory} GiB, ${type()}, load ${loadavg()[0].toFixed(1)} at the start. Chromium ${chromium}, Node ${process.versions.node}.
${peers.join(", ")}.
Production builds, outputs checked first, contenders in turns. Times are medians; ± is half the interquartile range.`);
  if (loadavg()[0] > cores.length) {
    console.log("\n**The machine is busy: identical code can differ severalfold in these times.**");
  }
}

function standing({ workload, times }, runners) {
  const medianOf = (id) => times.get(id)?.median;
  const [rival] = runners
    .filter(
      ({ id, role }) => times.has(id) && (workload.rival ? id === workload.rival : role === "peer"),
    )
    .sort((a, b) => medianOf(a.id) - medianOf(b.id));
  const speed = medianOf(rival?.id) / medianOf("dictform");
  const { target } = workload;
  return {
    rival: rival?.label,
    speed: ratio(speed),
    target: target && speed ? `${target}×, ${verdict(speed >= target)}` : "",
    gain: ratio(medianOf("baseline") / medianOf("dictform")),
  };
}

/** Prints columns from `compare`, with dictform's speed as a multiple of its rival's. */
export function printTimes(title, runners, columns, { unit, note }) {
  const scale = unit === "µs" ? 1000 : 1;
  const cell = (time) =>
    time && `${figure(time.median * scale)} ±${Math.round(time.spread * 100)}%`;
  const standings = columns.map((column) => standing(column, runners));
  const labels = {
    rival: "Compared with",
    speed: "**dictform's speed**",
    target: "Target",
    gain: "Speed against the baseline",
  };
  const rows = [
    ...runners.map(({ id, label }) => [label, ...columns.map(({ times }) => cell(times.get(id)))]),
    ...Object.entries(labels).map(([key, label]) => [label, ...standings.map((one) => one[key])]),
  ].filter((row) => row.slice(1).some(Boolean));
  printTable(title, [unit, ...columns.map(({ workload }) => workload.label)], rows, note);
}
