// What one position of a subject may be, told apart only as finely as the arms ask.
import { type Items, type Pattern, typeWords } from "../../../../syntax/src/pattern/model.js";
import type { Type, Types } from "../../types/types.js";
import { argumentsOf, tagsOf, variantsOf } from "../../types/values.js";

/** One of a shape's own positions. */
export interface Part {
  /** `undefined` for a field that is absent. */
  type: Type | undefined;
  /** What `test`, which stands at the shape's position, asks of this part. */
  within(test: Pattern): Pattern | undefined;
}

export interface Shape {
  parts: Part[];
  make(parts: Pattern[]): Pattern;
}

export const wildcard: Pattern = { type: "wildcard" };

export const leaf = (pattern: Pattern): Shape => ({ parts: [], make: () => pattern });

const itemAt = ({ before, after }: Items, index: number, length: number): Pattern | undefined =>
  before[index] ?? after[index - (length - after.length)];

function variantShape(name: string, argumentTypes: Type[]): Shape {
  const { length } = argumentTypes;
  return {
    parts: argumentTypes.map((type, index) => ({
      type,
      within: (test) =>
        test.type === "variant" && test.name === name
          ? itemAt(test.items, index, length)
          : undefined,
    })),
    make: (before) => ({ type: "variant", name, items: { before, after: [] } }),
  };
}

function arrayShape(itemTypes: Type[], rest?: object): Shape {
  const { length } = itemTypes;
  return {
    parts: itemTypes.map((type, index) => ({
      type,
      within: (test) => (test.type === "array" ? itemAt(test.items, index, length) : undefined),
    })),
    make: (before) => ({ type: "array", items: { before, rest, after: [] } }),
  };
}

function arrayShapes(types: Types, member: Type, tests: Pattern[]): Shape[] | undefined {
  const items = types.items(member);
  const lengths = tests.flatMap((test) =>
    test.type === "array"
      ? test.items.before.length + test.items.after.length + (test.items.rest ? 0 : 1)
      : [],
  );
  if (lengths.length === 0 || items.length === 0) return undefined;
  if (types.tuple(member)) {
    const { names, isOpen } = tagsOf(types, [member], "length");
    return isOpen ? undefined : names.map((length) => arrayShape(items.slice(0, Number(length))));
  }
  // Lengths from this one on are all alike to the arms.
  const longest = Math.max(...lengths);
  return Array.from({ length: longest + 1 }, (_, length) =>
    arrayShape(Array(length).fill(items[0]), length === longest ? {} : undefined),
  );
}

function objectShape(types: Types, member: Type, tests: Pattern[]): Shape | undefined {
  if (!tests.some(({ type }) => type === "object")) return undefined;
  const fields = tests.flatMap((test) => (test.type === "object" ? test.fields : []));
  const keys = [...new Set(fields.map(({ key }) => key))];
  const sure = types.properties(member).filter(({ optional }) => !optional);
  const isRequired = (key: string) =>
    sure.some(({ name }) => name === key) && fields.some((one) => one.key === key && one.required);
  return {
    parts: keys.map((key) => ({
      type: types.property(member, key),
      within: (test) =>
        test.type === "object" ? test.fields.find((one) => one.key === key)?.pattern : undefined,
    })),
    make: (parts) => ({
      type: "object",
      fields: keys.map((key, at) => ({
        key,
        required: isRequired(key),
        pattern: parts[at] ?? wildcard,
      })),
    }),
  };
}

/** `tests` are what the arms ask of this position, with `|`, `!` and `@` taken off. */
export function shapesOf(types: Types, member: Type, tests: Pattern[], asksKind: boolean): Shape[] {
  const literal = types.literal(member);
  if (literal) return [leaf({ type: "literal", value: literal.value })];

  const name = types.nameOf(member);
  const primitive = typeWords.find((word) => word === name);
  if (primitive) return [leaf(asksKind ? { type: "is", word: primitive } : wildcard)];

  const variants = types.has(member, "_variant") && variantsOf(types, [member]);
  if (variants && !variants.isOpen) {
    return variants.names.map((one) =>
      variantShape(
        one,
        argumentsOf(types, [member], one).map(({ type }) => type),
      ),
    );
  }
  const arrays = arrayShapes(types, member, tests);
  if (arrays) return arrays;
  if (name === "unknown") return [leaf(wildcard)];
  const word =
    types.returned(member).length > 0
      ? "function"
      : types.items(member).length > 0
        ? "array"
        : "object";
  const object = word === "object" ? objectShape(types, member, tests) : undefined;
  return [object ?? leaf(asksKind ? { type: "is", word } : wildcard)];
}
