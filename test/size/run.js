// Holds five small apps to budgets.json (bytes, min+gzip) and shows that unused code is gone.
import { readFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { fromRoot } from "../../.scripts/paths.js";
import { apps } from "./apps.js";
import { buildPackage, bundle, sizeOf } from "./build.js";
import { features } from "./features.js";
import { bytesByModule, modulesIn } from "./modules.js";
import { kilobytes, printTable } from "./table.js";

const { values: options } = parseArgs({ options: { modules: { type: "boolean" } } });
const budgets = JSON.parse(readFileSync(fromRoot("test/size/budgets.json"), "utf8"));
const setup = { root: fromRoot("test/size"), packageFolder: fromRoot("test/size/dist/package") };
const faults = [];

/** After a rename, a pattern that matches nothing would pass for ever. */
function checkPatterns(allModules) {
  for (const [feature, patterns] of Object.entries(features)) {
    for (const pattern of patterns) {
      if (allModules.some((name) => pattern.test(name))) continue;
      faults.push(`features.js: ${pattern} (${feature}) matches no module of the package.`);
    }
  }
}

function checkFeature(feature, { id, uses, chunk }) {
  const found = modulesIn(chunk).filter((name) => features[feature].some((p) => p.test(name)));
  if (uses.includes(feature)) {
    if (found.length === 0) faults.push(`apps.js: the ${id} app no longer uses ${feature}.`);
    return "used";
  }
  if (found.length === 0) return "absent";
  faults.push(`The ${id} app does not use ${feature}, but holds ${found.join(", ")}.`);
  return "PRESENT";
}

function checkSize({ id, label, chunk }) {
  const { minified, gzipped } = sizeOf(chunk);
  const budget = budgets[id];
  if (!(gzipped <= budget))
    faults.push(`The ${id} app is ${gzipped} bytes; its budget is ${budget}.`);
  return [label, kilobytes(minified), kilobytes(gzipped), kilobytes(budget)];
}

buildPackage(setup.packageFolder);
checkPatterns(modulesIn(await bundle(fromRoot("test/size/apps/everything.js"), setup)));
const withDevtools = await bundle(fromRoot("test/size/apps/devtools.jsx"), setup);
if (/Form devtools|did not go through|the parser refused|dictform: /.test(withDevtools.code))
  faults.push("A production build holds the devtools' panel, or a development warning.");
const built = [];
for (const app of apps) built.push({ ...app, chunk: await bundle(app.entry, setup) });

if (options.modules) {
  for (const { label, chunk } of built) {
    printTable(label, ["Module", "Minified bytes"], bytesByModule(chunk));
  }
}
printTable(
  "Features in each bundle",
  ["Feature", ...apps.map(({ id }) => id)],
  Object.keys(features).map((name) => [name, ...built.map((app) => checkFeature(name, app))]),
);
printTable(
  "Bundle size, kB",
  ["App", "Minified", "Min+gzip", "Budget"],
  built.map(checkSize),
  "Production builds by Vite, React external, gzip level 9. 1 kB is 1,000 bytes.",
);

if (faults.length > 0) {
  console.error(`\n${faults.join("\n")}`);
  process.exitCode = 1;
}
