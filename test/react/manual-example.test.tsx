import { cleanup, render, screen } from "@testing-library/react";
import { userEvent } from "@testing-library/user-event";
import { DictionaryParser, email, file, type Infer, int } from "dictform";
import { FieldError, ParsedForm } from "dictform/react";
import { afterEach, expect, test, vi } from "vitest";

const application = new DictionaryParser()
  .addParam("email", email, { required: true })
  .addParam("years", int, { min: 0 })
  .addParam("cv", file, { required: true, accept: ".pdf" });

function Apply({ onSubmit }: { onSubmit(values: Infer<typeof application>): void }) {
  return (
    <ParsedForm parser={application} onSubmit={onSubmit}>
      <label>
        Email <input name="email" />
      </label>
      <FieldError dest="email" />
      <label>
        Years <input name="years" />
      </label>
      <FieldError dest="years" />
      <label>
        CV <input name="cv" type="file" />
      </label>
      <FieldError dest="cv" />
      <button>Apply</button>
    </ParsedForm>
  );
}

afterEach(cleanup);

test("an empty form is refused, and the first wrong field has the focus", async () => {
  const onSubmit = vi.fn();
  render(<Apply onSubmit={onSubmit} />);

  await userEvent.click(screen.getByRole("button", { name: "Apply" }));

  const description = "Fill in this field";
  expect(screen.getByRole("textbox", { name: "Email", description })).toBe(document.activeElement);
  expect(onSubmit).not.toHaveBeenCalled();
});

test("a filled form gives typed values and the file", async () => {
  const onSubmit = vi.fn();
  const cv = new File(["%PDF-"], "cv.pdf", { type: "application/pdf" });
  render(<Apply onSubmit={onSubmit} />);

  await userEvent.type(screen.getByLabelText("Email"), "a@example.test");
  await userEvent.type(screen.getByLabelText("Years"), "4");
  await userEvent.upload(screen.getByLabelText("CV"), cv);
  await userEvent.click(screen.getByRole("button", { name: "Apply" }));

  const [values] = onSubmit.mock.calls[0]!;
  expect(values).toMatchObject({ email: "a@example.test", years: 4 });
  expect(values.cv).toBe(cv);
});
