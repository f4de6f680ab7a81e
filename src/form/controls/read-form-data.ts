// The browser has the last word on what is sent: scripts and custom elements can add to it.
import { isEqual } from "../../base/equal.js";
import { isBlank } from "../../base/raw.js";
import type { ControlIndex, ScanRules } from "./control-index.js";
import { type ControlState, enabledTexts, isRespelled, type NameGroup } from "./control-state.js";
import { BAD_INPUT, type Text } from "./control.js";

export function appendTexts(formData: FormData, name: string, texts: readonly Text[]): void {
  for (const text of texts) formData.append(name, text === BAD_INPUT ? "" : text);
}

/** What the browser would send now, with the button that was pressed. */
export function browserData(form: HTMLFormElement, { submitter }: ScanRules): FormData {
  const canSend = submitter?.form === form && !submitter.matches(":disabled");
  const formData = new FormData(form, canSend ? submitter : undefined);
  if (submitter?.name && !canSend) formData.append(submitter.name, submitter.value);
  return formData;
}

function isMisreported(state: ControlState, index: ControlIndex, rules: ScanRules): boolean {
  const { control, group, texts, isEnabled } = state;
  if (!isEnabled) return !!rules.includeDisabled;
  // Under jsdom, files that a test uploads never reach FormData.
  const isFileLost =
    typeof texts[0] === "object" && group.values.length > 0 && group.values.every(isBlank);
  return (
    isFileLost ||
    texts[0] === BAD_INPUT ||
    isRespelled(state) ||
    index.isComposing(control) ||
    (rules.enabledAtSubmit.has(control) && control.matches(":disabled"))
  );
}

function isWrapped({ control }: ControlState): boolean {
  return (control as HTMLTextAreaElement).wrap === "hard";
}

/**
 * What one name sends, given that its `values` are the browser's.
 * Where the browser is wrong about it, `formData` is corrected too.
 */
export function correctedValues(
  group: NameGroup,
  formData: FormData,
  index: ControlIndex,
  rules: ScanRules,
): readonly Text[] {
  const { name, states, values } = group;
  const isWrong = index.isStale(name) || states.some((one) => isMisreported(one, index, rules));
  // The breaks of `wrap="hard"` are posted, but nobody typed them, so no rule may count them.
  if (!isWrong && !states.some(isWrapped)) return values;
  const texts = enabledTexts(states, rules.includeDisabled);
  if (isWrong && !isEqual(texts, values)) {
    formData.delete(name);
    appendTexts(formData, name, texts);
  }
  return texts;
}
