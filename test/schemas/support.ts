import { onTestFinished } from "vitest";

/** A form's data from a query's text, with any files after it. */
export function form(query: string, files: Record<string, File> = {}): FormData {
  const data = new FormData();
  for (const [name, value] of new URLSearchParams(query)) data.append(name, value);
  for (const [name, file] of Object.entries(files)) data.append(name, file);
  return data;
}

/** Gives a function that waits, and then lists the rejections that nobody has handled. */
export function watchRejections(): () => Promise<unknown[]> {
  const unhandled: unknown[] = [];
  const note = (reason: unknown) => unhandled.push(reason);
  process.on("unhandledRejection", note);
  onTestFinished(() => void process.off("unhandledRejection", note));
  return () => new Promise((resolve) => setTimeout(resolve, 5, unhandled));
}
