// Settles, with the types' help, the two places where the libraries read one pattern differently:
// ts-pattern wants a key to be present, and tells 0 from -0.
import type { Context } from "../site.js";
import type { Type } from "../types/type.js";
import { type Field, mapParts, type Pattern } from "./model.js";
import { sameAs } from "./values.js";

/** Asking for a type may load the whole project, so it is put off until it matters. */
export type LazyType = () => Type | undefined;

/** Undefined where it depends on the run. A predicate counts, since it must not be called. */
function takesUndefined(pattern: Pattern): boolean | undefined {
  switch (pattern.kind) {
    case "any":
      return true;
    case "literal":
      return pattern.value === undefined;
    case "type":
      return pattern.word === "nullish";
    case "constant":
      return pattern.mayBeUndefined ? undefined : false;
    case "when":
      return undefined;
    case "check":
      return pattern.range ? false : undefined;
    case "select":
      return takesUndefined(pattern.pattern);
    case "not": {
      const inner = takesUndefined(pattern.pattern);
      return inner === undefined ? inner : !inner;
    }
    case "or":
    case "and": {
      const goesOn = pattern.kind === "and";
      const answers = pattern.patterns.map(takesUndefined);
      const deciding = answers.findIndex((answer) => answer !== goesOn);
      return deciding < 0 ? goesOn : answers[deciding];
    }
    default:
      return false;
  }
}

/** The members of a type that are objects, and that the literals among `fields` allow. */
const candidates = (type: Type | undefined, fields: Field[]): Type | undefined =>
  type?.isOpen
    ? undefined
    : type?.filter(
        (member) =>
          member.kinds[0] === "object" &&
          fields.every(({ key, pattern }) => {
            const value =
              pattern.kind === "literal"
                ? [pattern.value]
                : pattern.kind === "constant"
                  ? pattern.value
                  : undefined;
            return (
              value?.[0] === undefined || (member.field(key)?.literals?.includes(value[0]) ?? true)
            );
          }),
      );

/** `isClosed`: the chain lists every value that it expects, so no arm waits for -0. */
export function refine(
  context: Context,
  pattern: Pattern,
  type: LazyType,
  isClosed: boolean,
): Pattern {
  const inner = (part: Pattern, partType: LazyType) => refine(context, part, partType, isClosed);
  switch (pattern.kind) {
    case "literal":
      if (pattern.value !== 0) return pattern;
      if (!isClosed && !type()?.literals) return { kind: "and", patterns: [pattern, sameAs("0")] };
      context.accept("negativeZero");
      return pattern;
    case "object": {
      const objects = () => candidates(type(), pattern.fields);
      const fields = pattern.fields.map((field) => ({
        ...field,
        pattern: refine(
          context,
          field.pattern,
          () => objects()?.field(field.key),
          isClosed || field.key === "length",
        ),
        needsPresence:
          !field.isOptional &&
          takesUndefined(field.pattern) !== false &&
          !objects()?.requires(field.key),
      }));
      return { kind: "object", fields };
    }
    case "list": {
      const before = pattern.before.map((part, index) =>
        inner(part, () => type()?.field(String(index))),
      );
      const untyped = (part: Pattern) => inner(part, () => undefined);
      return {
        kind: "list",
        before,
        rest: pattern.rest && untyped(pattern.rest),
        after: pattern.after.map(untyped),
      };
    }
    default:
      return mapParts(pattern, (part) =>
        inner(part, pattern.kind === "every" ? () => undefined : type),
      );
  }
}
