import { render, screen, waitFor } from "@testing-library/react";
import { userEvent } from "@testing-library/user-event";
import { expect, test, vi } from "vitest";
import { After, Before } from "./from-react-hook-form.js";

test.each([Before, After])(
  "the manual's form does the same before and after the move: %#",
  async (Form) => {
    const save = vi.fn();
    const { container } = render(<Form save={save} />);
    await userEvent.type(screen.getByLabelText("Age"), "5{Enter}");
    await waitFor(() => expect(container).toHaveTextContent("RequiredYou must be 13 or older"));
    await userEvent.type(screen.getByLabelText("Name"), "Al");
    await userEvent.type(screen.getByLabelText("Age"), "0{Enter}");
    await waitFor(() => expect(save.mock.calls[0][0]).toEqual({ name: "Al", age: 50 }));
  },
);
