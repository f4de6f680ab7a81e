import { cpSync, existsSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { fromRoot } from "../../../.scripts/paths.js";
import { buildPackage, bundle } from "../../size/build.js";
import { contenders, workloads } from "../catalog.js";
import { startBrowser } from "./browser.js";
import { startProcess } from "./node-process.js";

const root = fromRoot("test/bench");
const BASELINE = {
  id: "baseline",
  file: "dictform",
  label: "dictform, baseline",
  role: "baseline",
  hasList: true,
  hasVirtual: true,
};

/** What the sections share: the options, the built package, the bundles and the browser. */
export class Bench {
  #scripts = new Map();
  #browser;
  folder = `${root}/dist`;

  constructor(options) {
    this.options = options;
    const [built, kept] = [`${this.folder}/package`, `${this.folder}/baseline`];
    buildPackage(built);
    mkdirSync(`${this.folder}/scripts`, { recursive: true });
    if (options["save-baseline"]) {
      rmSync(kept, { recursive: true, force: true });
      cpSync(built, kept, { recursive: true });
      console.error("Kept this build as the baseline.");
    }
    if (options.baseline && !existsSync(kept)) throw new Error("Run with --save-baseline first.");
  }

  /** The chosen contenders of a group. Another way to use dictform takes part only `withVariants`. */
  contenders(group, { withVariants = false } = {}) {
    const { only, baseline } = this.options;
    const chosen = contenders[group].filter(({ id, role }) =>
      only ? only.includes(id) : withVariants || role !== "variant",
    );
    return [...chosen, ...(baseline ? [BASELINE] : [])].map((one) => ({ ...one, group }));
  }

  /** The chosen workloads among `ids`. */
  workloads(...ids) {
    const { workload } = this.options;
    return ids
      .filter((id) => !workload || workload.includes(id))
      .map((id) => ({ id, ...workloads[id] }));
  }

  bundle(entry, options) {
    return bundle(entry, { root, packageFolder: `${this.folder}/package`, ...options });
  }

  /** A contender with its harness and React, as one file. */
  async script({ group, id, file = id, role }, minify = true) {
    const name = `${group}-${file}${role === "baseline" ? "-baseline" : ""}${minify ? ".min" : ""}.js`;
    if (!this.#scripts.has(name)) {
      const entry = `${root}/${group}/${file}.${group === "forms" ? "jsx" : "js"}`;
      const packageFolder = `${this.folder}/${role === "baseline" ? "baseline" : "package"}`;
      const { code, map } = await this.bundle(entry, { packageFolder, withReact: true, minify });
      const path = `${this.folder}/scripts/${name}`;
      writeFileSync(path, code);
      this.#scripts.set(name, { name, code, map, path });
    }
    return this.#scripts.get(name);
  }

  browser() {
    return (this.#browser ??= startBrowser());
  }

  /** Starts a contender in a new page. `call(method, value)` reaches its harness. */
  async inChromium(contender, { minify, beforeLoad } = {}) {
    const script = await this.script(contender, minify);
    return runner(contender, await (await this.browser()).open(script, beforeLoad));
  }

  async inNode(contender) {
    return runner(contender, await startProcess(await this.script(contender)));
  }

  async stop() {
    await (await this.#browser)?.stop();
  }
}

function runner(contender, host) {
  const call = (method, value) =>
    host.call(method, value).catch((cause) => {
      throw new Error(`${contender.label} failed in ${method}.`, { cause });
    });
  return { ...contender, ...host, call };
}
