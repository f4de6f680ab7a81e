// Guards the test projects themselves: each must run the React that its name promises.
import { render, screen } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import { Checkbox } from "radix-ui";
import { version } from "react";
import { version as domVersion } from "react-dom";
import { describe, expect, test, vi } from "vitest";

test("React and React DOM have the project's version", ({ task }) => {
  const major = task.file.projectName === "react-18" ? /^18\./ : /^19\./;
  expect(version).toMatch(major);
  expect(domVersion).toMatch(major);
});

// Hooks throw when a component and its renderer use different copies of React.
test("Testing Library and Radix share that React", async () => {
  render(<Checkbox.Root aria-label="Agree" />);
  await userEvent.click(screen.getByRole("checkbox"));
  expect(screen.getByRole("checkbox")).toBeChecked();
});

function Child({ onRender }) {
  onRender();
  return null;
}

function Parent({ onRender }) {
  return <Child onRender={onRender} />;
}

test("components are memoised only under the React Compiler", ({ task }) => {
  const onRender = vi.fn();
  const { rerender } = render(<Parent onRender={onRender} />);
  rerender(<Parent onRender={onRender} />);
  expect(onRender).toHaveBeenCalledTimes(task.file.projectName === "react-compiler" ? 1 : 2);
});

// A test that fails halfway leaves its spies and stubs behind, just as the first of these does.
describe.each(["first", "second"])("the %s of two tests that undo nothing", () => {
  test("starts with no spy or stub", () => {
    expect(vi.isMockFunction(FormData)).toBe(false);
    expect(globalThis).not.toHaveProperty("leftBehind");
    expect(process.env).not.toHaveProperty("LEFT_BEHIND");
    vi.spyOn(globalThis, "FormData");
    vi.stubGlobal("leftBehind", true);
    vi.stubEnv("LEFT_BEHIND", "yes");
  });
});
