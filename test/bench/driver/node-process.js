import { fork } from "node:child_process";
import { fromRoot } from "../../../.scripts/paths.js";

/** Runs a script in a process of its own, where no other contender's garbage is collected in its time. */
export async function startProcess({ path }) {
  const child = fork(fromRoot("test/bench/harness/node-host.js"), [path], {
    serialization: "advanced",
  });
  let waiting;
  const nextAnswer = () => new Promise((resolve, reject) => (waiting = { resolve, reject }));
  child.on("message", ({ answer }) => waiting.resolve(answer));
  child.on("exit", (code) => waiting.reject(new Error(`The process ended with code ${code}.`)));
  await nextAnswer();
  return {
    call(...message) {
      child.send(message);
      return nextAnswer();
    },
    close: () => child.disconnect(),
  };
}
