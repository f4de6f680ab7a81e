import { bool, date, DictionaryParser, email, type Infer, int, str } from "dictform";
import { ParsedForm, useDictParser, useDraft } from "dictform/react";
import { type MouseEvent, useState } from "react";
import { flushSync } from "react-dom";
import { Field } from "./field";

const proposal = new DictionaryParser()
  .addParam("name", str, { required: true })
  .addParam("email", email, { required: true })
  .addParam("title", str, { required: true, maxLength: 80 })
  .addParam("minutes", int, { min: 5, max: 45, default: 20 })
  .addParam("day", date, { required: true })
  .addParam("record", bool, { default: false });

export type Proposal = Infer<typeof proposal>;

const STEPS = [
  {
    title: "Speaker",
    fields: [
      ["name", "Name"],
      ["email", "Email"],
    ],
  },
  {
    title: "Talk",
    fields: [
      ["title", "Title"],
      ["minutes", "Minutes"],
    ],
  },
  {
    title: "Schedule",
    fields: [
      ["day", "Day"],
      ["record", "You may record it"],
    ],
  },
] as const;

export function ProposalForm({ onSend }: { onSend(proposal: Proposal): void }) {
  const [step, setStep] = useState(0);
  const form = useDictParser(proposal, { onSubmit: onSend });
  useDraft(form, { key: "talk-proposal" });
  const isLast = step === STEPS.length - 1;

  // Enter clicks the submit button too, so both lead to the next step.
  async function next(event: MouseEvent) {
    event.preventDefault();
    const dests = STEPS[step]!.fields.map(([dest]) => dest);
    if (await form.validate(dests)) goTo(step + 1);
  }

  function goTo(index: number) {
    flushSync(() => setStep(index));
    document.getElementById(form.field(STEPS[index]!.fields[0][0]).id)?.focus();
  }

  return (
    <ParsedForm form={form}>
      <ol className="steps">
        {STEPS.map(({ title }, index) => (
          <li key={title} aria-current={index === step && "step"}>
            {title}
          </li>
        ))}
      </ol>
      {/* Every step stays mounted: the inputs hold the values. */}
      {STEPS.map(({ title, fields }, index) => (
        <fieldset key={title} aria-label={title} hidden={index !== step}>
          {fields.map(([dest, label]) => (
            <Field key={dest} dest={dest} label={label} />
          ))}
        </fieldset>
      ))}
      <div className="actions">
        {step > 0 && (
          <button type="button" onClick={() => goTo(step - 1)}>
            Back
          </button>
        )}
        <button onClick={isLast ? undefined : next}>{isLast ? "Send proposal" : "Next"}</button>
      </div>
    </ParsedForm>
  );
}
