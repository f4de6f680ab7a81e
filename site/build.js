// Builds the manual into the folder that is given. Use `buildManual`, which installs what this needs.
import { build } from "vitepress";
import { fromRoot } from "../.scripts/paths.js";
import { writePages } from "./pages.js";

await writePages();
await build(fromRoot("site"), { outDir: process.argv[2] });
