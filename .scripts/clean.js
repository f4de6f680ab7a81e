import { rmSync } from "node:fs";
import { fromRoot } from "./paths.js";

rmSync(fromRoot("dist"), { recursive: true, force: true });
