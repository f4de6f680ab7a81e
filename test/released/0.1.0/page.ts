import { act, fireEvent, screen } from "@testing-library/react";

export const control = (name: string) => document.getElementsByName(name)[0] as HTMLInputElement;

export const type = (name: string, value: string) =>
  act(async () => void fireEvent.input(control(name), { target: { value } }));

export const click = (text: string) => act(async () => screen.getByText(text).click());

/** Runs a command, and waits for the renders that follow from it. */
export const command = (run: () => unknown) => act(async () => void (await run()));
