// An arm's pattern as the types count it: a literal constant is its value, and what they cannot
// judge, such as a range, covers nothing.
import type { Items, Pattern } from "../../../../syntax/src/pattern/model.js";
import type { Type, Types } from "../../types/types.js";
import { wildcard } from "./shapes.js";

export function coverOf(types: Types, constants: Type | undefined, whole: Pattern): Pattern {
  function cover(pattern: Pattern, isNegated: boolean): Pattern {
    const inner = (part: Pattern) => cover(part, isNegated);
    const list = ({ before, rest, after }: Items) => ({
      before: before.map(inner),
      rest,
      after: after.map(inner),
    });
    const nothing: Pattern = isNegated ? wildcard : { type: "not", pattern: wildcard };
    switch (pattern.type) {
      case "binding":
        return inner(pattern.pattern ?? wildcard);
      case "either":
        return { ...pattern, alternatives: pattern.alternatives.map(inner) };
      case "not":
        return { ...pattern, pattern: cover(pattern.pattern, !isNegated) };
      case "variant":
      case "array":
        return { ...pattern, items: list(pattern.items) };
      case "object":
        return {
          ...pattern,
          fields: pattern.fields.map((one) => ({ ...one, pattern: inner(one.pattern) })),
        };
      case "constant": {
        const type = pattern.path.reduce(
          (holder, key) => holder && types.property(holder, key),
          constants,
        );
        const literal = type && types.literal(type);
        return literal ? { type: "literal", value: literal.value } : nothing;
      }
      case "range":
      case "instance":
        return nothing;
      default:
        return pattern;
    }
  }
  return cover(whole, false);
}
