import { bool, date, DictionaryParser, email, type Infer, int, str } from "dictform";
import { ParsedForm, useDictParser, useDraft } from "dictform/react";
import { type MouseEvent, useState } from "react";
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
  { title: "Speaker", dests: ["name", "email"] },
  { title: "Talk", dests: ["title", "minutes"] },
  { title: "Schedule", dests: ["day", "record"] },
] as const;

export function ProposalForm({ onSend }: { onSend(proposal: Proposal): void }) {
  const [step, setStep] = useState(0);
  const form = useDictParser(proposal, { onSubmit: onSend, keepUnmounted: true });
  useDraft(form, { key: "talk-proposal" });
  const isLast = step === STEPS.length - 1;

  // Enter clicks the submit button too, so both lead to the next step.
  async function next(event: MouseEvent) {
    event.preventDefault();
    if (await form.validate(STEPS[step]!.dests)) goTo(step + 1);
  }

  function goTo(index: number) {
    setStep(index);
    form.focus(STEPS[index]!.dests[0]);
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
      {/* A step that is unmounted keeps its values. */}
      {step === 0 && (
        <fieldset>
          <Field dest="name" label="Name" />
          <Field dest="email" label="Email" />
        </fieldset>
      )}
      {step === 1 && (
        <fieldset>
          <Field dest="title" label="Title" />
          <Field dest="minutes" label="Minutes" />
        </fieldset>
      )}
      {step === 2 && (
        <fieldset>
          <Field dest="day" label="Day" />
          <Field dest="record" label="You may record it" />
        </fieldset>
      )}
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
