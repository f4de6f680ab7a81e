import { SyntaxKind as Kind } from "typescript/ast";

const MEMBERS = new Set([
  Kind.PropertySignature,
  Kind.MethodSignature,
  Kind.PropertyDeclaration,
  Kind.MethodDeclaration,
  Kind.GetAccessor,
  Kind.SetAccessor,
]);

/** A node and everything in it. */
export function nodesIn(root, found = []) {
  found.push(root);
  root.forEachChild((child) => void nodesIn(child, found));
  return found;
}

/** The text of each identifier in a node. */
export function identifiersIn(root) {
  return nodesIn(root).flatMap((node) => (node.kind === Kind.Identifier ? node.text : []));
}

/** Whether a node declares a member of a class or a type. */
export function isMember(node) {
  if (node.kind === Kind.Parameter) return node.modifiers?.length > 0;
  return MEMBERS.has(node.kind) && node.parent.kind !== Kind.ObjectLiteralExpression;
}

/** The names of the members that are declared anywhere in a node. */
export function membersIn(root) {
  return nodesIn(root).flatMap((node) => (isMember(node) && node.name.text) || []);
}

/** `names`, and all that `next` leads to from them. */
export function reach(names, next) {
  const reached = new Set(names);
  for (const name of reached) for (const other of next(name)) reached.add(other);
  return reached;
}

/** Gives a look-up of the values that `pairs` has for a key. */
export function lookUp(pairs) {
  const groups = new Map();
  for (const [key, value] of pairs) groups.set(key, [...(groups.get(key) ?? []), value]);
  return (key) => groups.get(key) ?? [];
}
