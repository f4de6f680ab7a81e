import { type ReactElement, useState } from "react";
import field from "../examples/field.tsx?raw";
import { type Proposal, ProposalForm } from "../examples/steps";
import source from "../examples/steps.tsx?raw";
import { Example, Submitted } from "../site/example";
import { mount } from "../site/mount";

function Page(): ReactElement {
  const [proposal, setProposal] = useState<Proposal>();
  return (
    <Example
      title="Steps"
      lead="One parser, checked a step at a time, with a draft that outlives the tab."
      tips={[
        "Press Next too early: only this step is checked.",
        "Fill in a step or two, then reload the page.",
        "Send it and reload again. The draft is gone.",
      ]}
      files={{ "steps.tsx": source, "field.tsx": field }}
      outcome={<Submitted values={proposal} />}
    >
      <ProposalForm onSend={setProposal} />
    </Example>
  );
}

mount("steps", <Page />);
