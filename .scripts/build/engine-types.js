/**
 * The engine's own types. The published declarations lead to them only through the members of
 * `ParamType` that are not public, so their objects are made and read by the package alone.
 */
const ENGINE_TYPES = new Set([
  "ContainerWriting",
  "Fault",
  "Field",
  "Param",
  "Pending",
  "Plan",
  "Run",
  "SchemaReader",
  "Structure",
  "Writer",
]);

/** Whether a node declares one of the engine's types. */
export function isEngineType(node) {
  return ENGINE_TYPES.has(node.name?.text) && node.getSourceFile().fileName.includes("/parser/");
}
