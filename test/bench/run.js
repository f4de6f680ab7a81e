// Runs the built package beside its peers. `npm run bench -- --help` lists the options.
import { Bench } from "./driver/bench.js";
import { installPeers } from "./driver/install.js";
import { readOptions } from "./driver/options.js";
import { printSetup } from "./driver/report.js";
import { forms, layout } from "./sections/forms.js";
import { growth } from "./sections/growth.js";
import { list } from "./sections/list.js";
import { node, parse, schema } from "./sections/parse.js";
import { profile } from "./sections/profile.js";
import { scale } from "./sections/scale.js";
import { size } from "./sections/size.js";
import { virtual } from "./sections/virtual.js";

const sections = { parse, node, schema, scale, forms, layout, list, virtual, growth, size };
const options = readOptions();
installPeers();
const bench = new Bench(options);

try {
  if (options.sections.length > 0) printSetup((await bench.browser()).version, options);
  for (const name of options.sections) {
    const start = performance.now();
    await sections[name](bench);
    console.error(`\n(${name}: ${Math.round((performance.now() - start) / 1000)} s)`);
  }
  for (const id of options.profile ?? []) await profile(bench, id);
} finally {
  await bench.stop();
}
