// A chain as `matchTag`, where that means the same.
import type { Context } from "../site.js";
import { annotationOf, withoutTypes } from "../source/syntax.js";
import type { Literal, Type } from "../types/type.js";
import type { Chain } from "./chain.js";
import { armText, readHandler, whole, wholeAgain } from "./handler.js";
import type { Arms } from "./layout.js";
import type { Pattern } from "./model.js";
import { isPlainNumber } from "./read-pattern.js";

interface Tag {
  field?: string;
  value: Literal;
  key: string;
}

function tagOf(context: Context, pattern: Pattern): Tag | undefined {
  if (pattern.kind === "constant") {
    return pattern.value && { value: pattern.value[0], key: `[${pattern.constant.text}]` };
  }
  if (pattern.kind === "literal") {
    const { value } = pattern;
    const isBare = isPlainNumber(value) && value >= 0;
    return { value, key: isBare ? String(value) : context.style.key(String(value)) };
  }
  const [only, ...others] = pattern.kind === "object" ? pattern.fields : [];
  const tag =
    only && others.length === 0 && only.pattern.kind !== "object" && tagOf(context, only.pattern);
  return tag && tag.value !== undefined ? { ...tag, field: only.key } : undefined;
}

/** `matchTag` goes by a tag's text, so 1 and "1" pick the same arm. */
function isUnambiguous(value: Literal, type: () => Type | undefined): boolean {
  const text = String(value);
  const twin =
    typeof value !== "string"
      ? "string"
      : /^(true|false)$/.test(text)
        ? "boolean"
        : /^(null|undefined)$/.test(text)
          ? text
          : String(Number(text)) === text
            ? "number"
            : undefined;
  if (twin === undefined) return text !== "_" && text !== "__proto__";
  const rivals =
    type()?.isOpen === false ? type()?.filter((member) => member.kinds[0] === twin) : undefined;
  return (
    !!rivals && rivals.members.every(({ literals }) => literals && String(literals[0]) !== text)
  );
}

/** `matchTag` reads the field of any value, and ts-pattern only that of an object. */
function readsOnlyObjects(context: Context, field: string, subject: Type | undefined): boolean {
  if (subject?.isUnknown) return false;
  if (subject && !subject.isOpen) {
    return subject.members.every((member) =>
      /^(object|null|undefined)$/.test(member.kinds[0] ?? ""),
    );
  }
  if (
    ["", 0, Symbol.iterator, Object].some((value) => field in Object(value)) ||
    /^\d+$/.test(field)
  )
    return false;
  context.accept("functionTag");
  return true;
}

export function tagArms(context: Context, chain: Chain, returns?: string): Arms | undefined {
  const { subject, clauses } = chain;
  const endsOpen = clauses.at(-1)?.pattern.kind === "any";
  const tags = clauses
    .slice(0, endsOpen ? -1 : undefined)
    .map(({ pattern }) => tagOf(context, pattern));
  const field = tags[0]?.field;
  const isAlike = (tag?: Tag): tag is Tag => !!tag && tag.field === field;
  if (tags.length === 0 || !tags.every(isAlike) || clauses.some(({ guard }) => guard))
    return undefined;
  if (new Set(tags.map(({ value }) => String(value))).size < tags.length) return undefined;
  if (
    withoutTypes(subject).isObjectExpression() ||
    annotationOf(subject)?.type === "TSUnknownKeyword"
  )
    return undefined;
  // A constant that is no string or number cannot be a computed key in TypeScript.
  if (tags.some(({ key, value }) => key.startsWith("[") && !/^(string|number)$/.test(typeof value)))
    return undefined;

  const subjectType = () => context.typeOf(subject);
  const objects = () =>
    subjectType()?.filter(
      (member) => member.kinds[0] !== "null" && member.kinds[0] !== "undefined",
    );
  const tagType = () => (field === undefined ? subjectType() : objects()?.field(field));
  if (!tags.every(({ value }) => isUnambiguous(value, tagType))) return undefined;
  const handlers = clauses.map(({ handler, count }) => readHandler(context, handler, [], count));
  if (handlers.some(({ takes }) => takes.has(wholeAgain))) return undefined;
  if (field !== undefined && !readsOnlyObjects(context, field, subjectType())) return undefined;

  return {
    callee: "matchTag",
    before: field === undefined ? undefined : context.style.string(field),
    arms: handlers.map((handler, index) => ({
      key: tags[index]?.key ?? "_",
      arm: armText(context, handler, [{ name: "value", key: whole }], returns, true),
    })),
  };
}
