import { type State, stateParser } from "./state";

const PREFIX = "#state=";

/** Bounds the work that a link can ask for. */
export const MAX_LINK_LENGTH = 50_000;

/** The state as a hash, which a browser never sends to the host. */
export function toHash(state: State): string {
  const bytes = new TextEncoder().encode(JSON.stringify(state));
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return PREFIX + base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

function decode(base64: string): string | undefined {
  try {
    const binary = atob(base64.replaceAll("-", "+").replaceAll("_", "/"));
    const bytes = Uint8Array.from(binary, (character) => character.charCodeAt(0));
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** The state in a hash, or what is wrong with it. Neither, for a hash that is no shared link. */
export function fromHash(hash: string): { state?: State; problem?: string } {
  if (!hash.startsWith(PREFIX)) return {};
  if (hash.length > MAX_LINK_LENGTH) return { problem: "It is too long." };
  const result = stateParser.safeParse(decode(hash.slice(PREFIX.length)));
  if (result.success) return { state: result.data };
  const { dest } = result.issues[0]!;
  return {
    problem: dest
      ? `Its “${dest}” is not one that this page knows.`
      : "It may have been cut short when it was copied.",
  };
}
