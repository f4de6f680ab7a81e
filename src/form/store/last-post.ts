import type { SubmitContext } from "./form-options.js";
import type { FormStore } from "./form-store.js";
import { type Contents, contentsOf, isSameContents } from "./sent-data.js";

export type Submitter = SubmitContext["submitter"];

/** What was handed to the browser to post. The page lives on while the next one loads. */
export interface LastPost {
  readonly time: number;
  readonly submitter: Submitter;
  readonly contents: Contents;
}

/** A post may end in a download, or be stopped, and then the page stays and must work again. */
const LEAVING_TIME = 5000;

/** Whether the answer to a post replaces this page. A preview opens in another tab or a frame. */
export function leavesPage(form: HTMLFormElement, submitter: Submitter): boolean {
  const target =
    submitter?.getAttribute("formtarget") ??
    form.getAttribute("target") ??
    document.querySelector("base[target]")?.getAttribute("target");
  return !target || /^_(self|parent|top)$/i.test(target);
}

export function postOf(store: FormStore, submitter: Submitter): LastPost {
  return { time: Date.now(), submitter, contents: contentsOf(store) };
}

/** Whether a submit would post again what is still on its way. */
export function repeats(
  last: LastPost | undefined,
  store: FormStore,
  submitter: Submitter,
): boolean {
  if (last?.submitter !== submitter || Date.now() - last.time > LEAVING_TIME) return false;
  return isSameContents(last.contents, contentsOf(store));
}
