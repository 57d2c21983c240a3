// The variants or tags that a `match` or a `matchTag` has no arm for.

import type { SourceCode } from "../tree/context.js";
import { keyText } from "../tree/edits.js";
import { isIdentifier } from "../tree/names.js";
import type { Node } from "../tree/nodes.js";
import type { Types } from "../types/types.js";
import { type Tags, tagsOf, variantsOf } from "../types/values.js";
import { isGeneric, keyOf, type Match, subjectMembers } from "./match.js";

function textOf(types: Types, node: Node): string | undefined {
  const type = types.typeOf(node);
  const literal = type && types.literal(type);
  return literal && String(literal.value);
}

/** The keys of the arms, spread and computed ones too, or `undefined` if one cannot be known. */
export function writtenKeys(types: Types, { arms }: Match): Set<string> | undefined {
  const keys = arms.properties.flatMap((one): (string | undefined)[] => {
    if (one.type === "Property") return [keyOf(one) ?? textOf(types, one.key)];
    const type = types.typeOf(one.argument);
    const names = type ? types.properties(type).map(({ name }) => name) : [];
    return names.length > 0 ? names : [undefined];
  });
  return keys.every((key) => key !== undefined) ? new Set(keys) : undefined;
}

export function remainingTags(types: Types, match: Match): Tags | undefined {
  const field = match.extra && textOf(types, match.extra);
  const written = writtenKeys(types, match);
  if (!written || (match.extra && field === undefined)) return undefined;
  const members = subjectMembers(types, match);
  const { names, isOpen } =
    match.kind === "variant"
      ? variantsOf(
          types,
          members.filter((member) => types.has(member, "_variant")),
        )
      : tagsOf(types, members, field);
  return {
    names: names.filter((name) => !written.has(name)),
    isOpen: isOpen || isGeneric(types, match),
  };
}

/** Spells a key as its neighbours do: `[Role.Guest]` beside `[Role.Admin]`. */
export function keyLikeTheOthers(
  types: Types,
  source: SourceCode,
  { arms }: Match,
  tag: string,
): string {
  for (const one of arms.properties) {
    if (one.type !== "Property" || one.key.type !== "MemberExpression") continue;
    const holder = types.typeOf(one.key.object);
    const found =
      holder &&
      types.properties(holder).find(({ name }) => {
        const type = isIdentifier(name) && types.property(holder, name);
        const literal = type && types.literal(type);
        return literal && String(literal.value) === tag;
      });
    if (found) return `[${source.getText(one.key.object)}.${found.name}]`;
  }
  return keyText(tag);
}
