// Not every driver can hear the console or hold a script back, so the page does both itself.
import { start as startNow } from "../../fixtures/client.js";

const readProblems = () => JSON.parse(sessionStorage.getItem("problems") ?? "[]");

function report(...parts) {
  sessionStorage.setItem("problems", JSON.stringify([...readProblems(), parts.join(" ")]));
}

function takeProblems() {
  const problems = readProblems();
  sessionStorage.removeItem("problems");
  return problems;
}

Object.assign(console, { error: report, warn: report });
Object.assign(window, { takeProblems });
addEventListener("error", (event) => report(event.message));
addEventListener("unhandledrejection", (event) => report(event.reason));

export function start(Page, options) {
  const hydrate = () => startNow(Page, options);
  if (location.hash === "#unhydrated") Object.assign(window, { hydrate });
  else hydrate();
}
