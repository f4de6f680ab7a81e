import { fromRoot } from "../paths.js";
import { compile } from "./compile.js";

compile(fromRoot("dist"), { checkTypes: true });
