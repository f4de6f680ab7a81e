// Runs the unit tests on the files as they are published, with their shortened property names.
import { resolve } from "node:path";
import { normalizePath } from "vite";
import { compile } from "../../.scripts/build/compile.js";
import { fromRoot } from "../../.scripts/paths.js";
import config from "../../vite.config.ts";

const source = normalizePath(fromRoot("src/"));
const built = normalizePath(fromRoot("test/built/dist/"));
compile(built);

const builtFiles = {
  name: "built-files",
  enforce: "pre",
  resolveId(id, importer) {
    const path = normalizePath(importer && id[0] === "." ? resolve(importer, "..", id) : id);
    if (path.startsWith(source))
      return built + path.slice(source.length).replace(/(\.[jt]sx?)?$/, ".js");
  },
  load(id) {
    if (id.startsWith(source)) throw new Error(`${id} was loaded in place of its built file.`);
  },
};

const projects = config.test.projects
  .filter(({ test }) => ["node", "react"].includes(test.name))
  .map((project) => ({ ...project, plugins: [builtFiles, ...(project.plugins ?? [])] }));

export default { test: { ...config.test, projects } };
