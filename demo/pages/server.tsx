import { type ReactElement, useState } from "react";
import backend from "../examples/backend.ts?raw";
import { type Answer, bookTable } from "../examples/book-table";
import action from "../examples/book-table.ts?raw";
import { BookingForm } from "../examples/booking-form";
import form from "../examples/booking-form.tsx?raw";
import parser from "../examples/booking.ts?raw";
import { Code } from "../site/code";
import { Example } from "../site/example";
import { literal } from "../../src/devtools/literal";
import { mount } from "../site/mount";
import { Sheet } from "../site/sheet";

function Page(): ReactElement {
  const [answer, setAnswer] = useState<Answer>();
  const bookAndShow: typeof bookTable = async (last, data) => {
    const next = await bookTable(last, data);
    setAnswer(next);
    return next;
  };
  return (
    <Example
      title="Server action"
      lead="One parser on both sides. What only the server knows comes back as an error on its field. This site is static, so the action runs in the page."
      tips={[
        <>
          Book <kbd>4</kbd> guests at <kbd>19:00</kbd>. The server refuses.
        </>,
        "Everything you typed is still there, the select too.",
        "Edit the field, and the server’s error clears.",
      ]}
      files={{
        "book-table.ts": action,
        "booking-form.tsx": form,
        "booking.ts": parser,
        "backend.ts": backend,
      }}
      outcome={
        <Sheet tint="green" title="Reply" note="plain JSON from the action">
          <div className="pad">
            {answer ? (
              <Code kind="value">{literal(answer, 56)}</Code>
            ) : (
              <p className="quiet">Nothing yet. The action runs only for a valid form.</p>
            )}
          </div>
        </Sheet>
      }
    >
      <BookingForm action={bookAndShow} />
    </Example>
  );
}

mount("server", <Page />);
