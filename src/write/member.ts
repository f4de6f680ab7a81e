import type { Param, ParamType } from "../parser/model.js";
import type { ContainerWriting } from "../parser/writing.js";
import { groupPlanOf } from "../shape/structure.js";
import { cannotWrite, isUrl } from "./common.js";

/** A `lazy` is written as the type that it resolves to. */
export function lazyWriting(resolve: () => ParamType): ContainerWriting {
  return {
    // The `write` option has been applied by now, and must not act twice.
    memberFor: (outer) => ({
      ...outer,
      type: resolve(),
      options: { ...outer.options, write: undefined },
    }),
  };
}

/** Whether `member` is a parser that lacks one of the keys of `value`, and so would drop it. */
function wouldDropKeys(member: Param, value: unknown): boolean {
  const plan = groupPlanOf(member.type);
  return !!plan && !Object.keys(value as object).every((key) => plan.slots.dest.has(key));
}

/**
 * A `oneOf` or a `pipe` is written by the first member that can write the value.
 * In a pipe the first type meets the text, but it may take a later one to spell the value.
 */
export function memberWriting(kind: "oneOf" | "pipe", members: readonly Param[]): ContainerWriting {
  return {
    memberFor(outer, value, name, target, writer) {
      if (members.length === 1) return members[0]!;
      for (const member of members) {
        if (kind === "oneOf" && wouldDropKeys(member, value)) continue;
        try {
          writer.writeParam(member, value, name, isUrl(target) ? target : "form");
          return member;
        } catch {
          // The next member may be able to write it.
        }
      }
      if (target === "control") return members[0]!;
      throw cannotWrite(name, `the value is no ${outer.type.name}`);
    },
  };
}
