/** Matches `react`, `react-dom` and their sub-paths. */
export const reactPackage = /^react(-dom)?(\/|$)/;

/** Node's hook for `import`: looks React up from this folder, where version 18 is installed. */
export function resolve(specifier, context, nextResolve) {
  const parentURL = reactPackage.test(specifier) ? import.meta.url : context.parentURL;
  return nextResolve(specifier, { ...context, parentURL });
}
