// Runs the script named in its arguments, and answers its parent's calls to that script's harness.
import { pathToFileURL } from "node:url";

const { default: harness } = await import(pathToFileURL(process.argv[2]));
process.on("message", ([method, value]) => process.send({ answer: harness[method](value) }));
process.send({});
