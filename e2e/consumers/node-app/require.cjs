const assert = require("node:assert/strict");
const dictform = require("dictform");
const messages = require("dictform/messages");
const mainJob = require("./main-job.cjs");

async function main() {
  await mainJob(dictform, messages);
  // With two copies, an `Invalid` from one would be a stranger to the other.
  assert.equal((await import("dictform")).Invalid, dictform.Invalid);
  console.log("ok");
}

main();
