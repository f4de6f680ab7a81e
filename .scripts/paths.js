import { fileURLToPath } from "node:url";

/**
 * The absolute form of a path given from the top of the repository.
 * @param {string} path
 */
export function fromRoot(path) {
  return fileURLToPath(new URL(`../${path}`, import.meta.url));
}

/** Vite aliases that let the demo and the tests import the source by its public names. */
export const publicNames = [
  { find: /^dictform$/, replacement: fromRoot("src/index.ts") },
  { find: /^dictform\/react$/, replacement: fromRoot("src/react/index.ts") },
  { find: /^dictform\/devtools$/, replacement: fromRoot("src/devtools/index.ts") },
  { find: /^dictform\/csv$/, replacement: fromRoot("src/csv/index.ts") },
  { find: /^dictform\/messages$/, replacement: fromRoot("src/messages/index.ts") },
];
