import { type ReactElement, useState } from "react";
import field from "../examples/field.tsx?raw";
import { type Room, RoomForm } from "../examples/zod";
import source from "../examples/zod.tsx?raw";
import { Example, Submitted } from "../site/example";
import { mount } from "../site/mount";

function Page(): ReactElement {
  const [room, setRoom] = useState<Room>();
  return (
    <Example
      title="Zod schema"
      lead="An existing schema drives the form. dictform reads the text, and Zod has the last word."
      tips={[
        <>
          Write a budget as <kbd>1 250,50</kbd>.
        </>,
        <>
          Bring <kbd>5</kbd> children, for an error from the schema’s own refinement.
        </>,
      ]}
      files={{ "zod.tsx": source, "field.tsx": field }}
      outcome={<Submitted values={room} />}
    >
      <RoomForm onBook={setRoom} />
    </Example>
  );
}

mount("zod", <Page />);
