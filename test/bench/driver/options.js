import { parseArgs } from "node:util";
import { contenders, workloads } from "../catalog.js";

const SECTIONS = [
  "parse",
  "node",
  "schema",
  "scale",
  "forms",
  "layout",
  "list",
  "virtual",
  "growth",
  "size",
];
const idsOf = (group) => contenders[group].map(({ id }) => id);

const HELP = `npm run bench -- [section...] [options]

Sections (default: all)
  parse    parsing in Chromium
  node     parsing in Node
  schema   fromSchema beside Conform, with one Zod schema, in Chromium
  scale    the cost of a row at 4,000 and 40,000 rows, in Node
  forms    a keystroke and mounting at 50 and 500 fields, script only
  layout   the same at 500 fields, with style and layout
  list     a keystroke in a list of rows
  virtual  10,000 rows in a virtual list
  growth   time and memory from 1,000 to 10,000 rows
  size     bundle sizes beside the peers'

Options
  --quick            fewer and shorter samples
  --only a,b         these contenders
                     parsers: ${idsOf("parsers").join(" ")}
                     forms: ${idsOf("forms").join(" ")}
  --workload a,b     these workloads
  --profile a,b      a CPU profile of dictform on these workloads, in place of the sections
  --save-baseline    keep this build of dictform
  --baseline         run the kept build too, as one more contender

Workloads
  ${Object.keys(workloads).join(" ")}

BENCH_PORT sets the port (default: any free one), CHROME_PATH the browser.`;

function refuse(message) {
  console.error(`${message}\n\n${HELP}`);
  process.exit(2);
}

function checked(kind, names, known) {
  const unknown = names?.find((name) => !known.includes(name));
  if (unknown !== undefined) refuse(`There is no ${kind} "${unknown}".`);
  return names;
}

function readArguments() {
  const [flag, text] = [{ type: "boolean" }, { type: "string" }];
  const options = {
    help: flag,
    quick: flag,
    baseline: flag,
    "save-baseline": flag,
    only: text,
    workload: text,
    profile: text,
  };
  try {
    return parseArgs({ allowPositionals: true, options });
  } catch (error) {
    return refuse(error.message);
  }
}

export function readOptions() {
  const { values, positionals } = readArguments();
  if (values.help) {
    console.log(HELP);
    process.exit(0);
  }
  // Keeping a build or taking a profile is a job of its own.
  const byDefault = values.profile || values["save-baseline"] ? [] : SECTIONS;
  return {
    ...values,
    sections: checked("section", positionals.length > 0 ? positionals : byDefault, SECTIONS),
    only: checked("contender", values.only?.split(","), [...idsOf("parsers"), ...idsOf("forms")]),
    workload: checked("workload", values.workload?.split(","), Object.keys(workloads)),
    profile: checked("workload", values.profile?.split(","), Object.keys(workloads)),
  };
}
