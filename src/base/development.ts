declare const process: { env: { NODE_ENV?: string } };

/**
 * Runs `work` in development, and gives its answer.
 * In a production build this is empty, so minifiers drop its calls.
 */
export function inDevelopment<Answer>(work: () => Answer): Answer | undefined {
  // Bundlers replace the test but define no `process`, so `typeof process` would silence them too.
  try {
    if (process.env.NODE_ENV !== "production") return work();
  } catch {
    // With no bundler there is no telling development from production.
  }
}
