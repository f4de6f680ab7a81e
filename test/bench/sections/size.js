import { fromRoot } from "../../../.scripts/paths.js";
import { apps } from "../../size/apps.js";
import { sizeOf } from "../../size/build.js";
import { kilobytes, printTable } from "../../size/table.js";
import { ratio, verdict } from "../driver/report.js";

/** For each of dictform's apps: its target in bytes, if it has one, and the peers' apps that do the same job. */
const JOBS = {
  parser: { target: 9600, peers: { valibot: "decode-formdata + Valibot" } },
  query: { target: 13_500, peers: { nuqs: "nuqs with its adapter (no validation)" } },
  form: {
    target: 25_500,
    peers: {
      formisch: "Formisch + Valibot",
      rhf: "React Hook Form",
      "rhf-valibot": "React Hook Form + Valibot",
      tanstack: "TanStack Form + Valibot",
      conform: "Conform + Zod",
      "rhf-zod": "React Hook Form + Zod",
    },
  },
  rows: { peers: {} },
  both: { peers: { "rhf-zod-nuqs": "React Hook Form + Zod + nuqs" } },
};

export async function size(bench) {
  const weigh = async (entry) => sizeOf(await bench.bundle(entry)).gzipped;
  const rows = [];
  for (const { id, label, entry } of apps) {
    const { target, peers } = JOBS[id];
    const own = await weigh(entry);
    const standing = target && `${target / 1000} kB, ${verdict(own <= target)}`;
    rows.push([`**dictform: ${label}**`, kilobytes(own), ratio(own / target), standing]);
    for (const [file, name] of Object.entries(peers)) {
      rows.push([name, kilobytes(await weigh(fromRoot(`test/bench/apps/${file}.jsx`)))]);
    }
  }
  printTable(
    "Bundle size",
    ["App", "kB", "Of the target", "Target"],
    rows,
    "A text, an email, an int and a checkbox. Min+gzip, React external.",
  );
}
