import { AutoFields, ErrorSummary, ParsedForm } from "dictform/react";
import { useActionState } from "react";
import type { bookTable } from "./book-table";
import { booking } from "./booking";

export function BookingForm({ action }: { action: typeof bookTable }) {
  const [answer, dispatch, isPending] = useActionState(action, null);
  return (
    <ParsedForm parser={booking} action={dispatch} result={answer} showErrors="submit">
      <ErrorSummary className="notice">
        <strong>The table is not booked yet</strong>
      </ErrorSummary>
      <AutoFields />
      <div className="actions">
        <button>{isPending ? "Booking…" : "Book a table"}</button>
        <output>{answer?.confirmation}</output>
      </div>
    </ParsedForm>
  );
}
