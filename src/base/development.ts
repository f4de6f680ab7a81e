declare const process: { env: { NODE_ENV?: string } };

/** Runs `work` in development. In a production build this is empty, so minifiers drop its calls. */
export function inDevelopment(work: () => void): void {
  // Bundlers replace the test but define no `process`, so `typeof process` would silence them too.
  try {
    if (process.env.NODE_ENV !== "production") work();
  } catch {
    // With no bundler there is no telling development from production.
  }
}
