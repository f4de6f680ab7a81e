// Makes every package in this process load React 18, by `import` or by `require`.
import Module, { register } from "node:module";
import { reactPackage } from "./resolve.js";

register("./resolve.js", import.meta.url);

// Node 20 has no public hook for `require`.
const resolveFilename = Module._resolveFilename;
Module._resolveFilename = (request, parent, isMain, options) =>
  resolveFilename(
    request,
    parent,
    isMain,
    reactPackage.test(request) ? { paths: [import.meta.dirname] } : options,
  );
