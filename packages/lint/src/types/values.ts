// Knows the library's values by their types. The `~` members exist in our declarations alone, so
// they hold through aliases and re-exports, and no other library's Result has them.
import { parameterName } from "../tree/names.js";
import type { Type, Types } from "./types.js";

export const isResult = (types: Types, member: Type): boolean =>
  types.has(member, "~ok") || types.has(member, "~err");

export const isOption = (types: Types, member: Type): boolean =>
  types.has(member, "~some") || types.has(member, "~none");

/** A value of any enum, or its plain form. */
export const isValue = (types: Types, member: Type): boolean =>
  types.has(member, "~schema") && types.has(member, "_variant");

/** The members of `type`, with each promise's in its place. */
export const settled = (types: Types, type: Type): Type[] =>
  types
    .members(type)
    .flatMap((member) =>
      types.has(member, "then") ? types.members(types.awaited(member)) : member,
    );

export interface Tags {
  /** As keys, in the order of the type. */
  names: string[];
  /** Whether the tag may be something else too, as a `string` may. */
  isOpen: boolean;
}

/** What `field` may hold in any of `members`, or without `field` what they may be themselves. */
export function tagsOf(types: Types, members: Type[], field?: string): Tags {
  const literals = members.flatMap((member) => {
    if (field === undefined) return [types.literal(member)];
    const tag = types.property(member, field);
    return tag ? types.members(tag).map((one) => types.literal(one)) : [{ value: undefined }];
  });
  const names = literals.flatMap((literal) => (literal ? String(literal.value) : []));
  return { names: [...new Set(names)], isOpen: literals.includes(undefined) };
}

const schemasOf = (types: Types, member: Type): Type[] => {
  const schema = types.property(member, "~schema");
  return schema ? types.members(schema) : [];
};

/** In the order of their schema, since each version of TypeScript orders a union its own way. */
export function variantsOf(types: Types, members: Type[]): Tags {
  const { names, isOpen } = tagsOf(types, members, "_variant");
  const schemas = new Set(members.flatMap((member) => schemasOf(types, member)));
  const declared = [...schemas].flatMap((one) => types.properties(one).map(({ name }) => name));
  const possible = new Set(names);
  return {
    names: [...new Set([...declared.filter((name) => possible.has(name)), ...names])],
    isOpen,
  };
}

export interface Argument {
  name: string;
  type: Type;
}

const payloadNames = new Map([
  ["Ok", "value"],
  ["Some", "value"],
  ["Err", "error"],
]);
const ordinals = ["first", "second", "third", "fourth"];

const isNullish = (types: Types, type: Type): boolean => {
  const literal = types.literal(type);
  return literal !== undefined && literal.value == null;
};

/** The constructor's arguments for one variant of `members`, named by their labels if they have any. */
export function argumentsOf(types: Types, members: Type[], variant: string): Argument[] {
  const owner = members.find((one) => tagsOf(types, [one], "_variant").names.includes(variant));
  if (!owner) return [];
  const [declared] = schemasOf(types, owner).flatMap((one) => types.property(one, variant) ?? []);
  // A union written by hand has no schema, and its `_data` is one argument.
  const payload = declared ?? types.property(owner, "_data");
  if (!payload || isNullish(types, payload)) return [];
  const elements = (declared && types.tuple(declared)) ?? [{ label: undefined, type: payload }];
  const sole = elements.length === 1 ? (payloadNames.get(variant) ?? variant) : undefined;
  return elements.map(({ label, type }, index) => ({
    name: parameterName(label ?? sole ?? ordinals[index] ?? `item${index + 1}`),
    type,
  }));
}
