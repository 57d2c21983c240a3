// A choice between schemas or constants: an Option, a Result, a literal or an enum.
import {
  type Enum,
  type Literal,
  optional,
  type Shape,
  unchecked,
  type Variant,
} from "../model.js";
import { isObjectLike } from "./keywords.js";
import { membersOf } from "./object.js";
import type { Reader } from "./reader.js";
import type { Schema } from "./schema.js";
import { type Branch, inferTagging, labelOf, type Tagged } from "./tagging.js";

export function readChoice(alternatives: Schema[], whole: Schema, reader: Reader): Shape {
  const { place } = whole;
  const all = alternatives.flatMap((schema) => singly(inheriting(schema, whole), whole));
  if (all.length === 0) return unchecked(place, "no value fits it");
  if (all.some(({ constants }) => constants && constants[0] !== null && !isLiteral(constants[0]))) {
    return unchecked(place, "its constant is not a string, a boolean or a safe number");
  }
  const present = all.filter((schema) => !isNull(schema));
  const [first, second] = present;
  if (!first) return { kind: "unit" };
  // Among several other types, `null` is the unit variant of an untagged enum.
  if (present.length < all.length) {
    if (present.every(({ constants }) => constants))
      return optional(readChoice(present, whole, reader));
    if (!second) return optional(reader.read(first));
  }

  const values = all.map(({ constants }) => constants?.[0]);
  const isLoneConstant = !second && whole.has("const");
  if (
    values.every(isLiteral) &&
    (isLoneConstant || !values.some((value) => typeof value === "string"))
  ) {
    return { kind: "literal", values: [...new Set(values)] };
  }

  const branches = all.map((schema): Branch => {
    const members = isObjectLike(schema) ? membersOf(schema) : undefined;
    return { schema, members: members?.repeated === undefined ? members : undefined };
  });
  const tagged = inferTagging(branches, whole, reader);
  if (tagged.variants.size === 0 && !second) return reader.read(first);
  return resultOf(enumOf(branches, tagged, place, reader));
}

function inheriting(schema: Schema, whole: Schema): Schema {
  const inherits = whole.has("type") && !schema.isNever && !schema.has("type");
  return inherits ? schema.with({ type: whole.get("type") }) : schema;
}

/** A schema for each of an `enum`'s values. A comment on several belongs to none of them. */
function singly(schema: Schema, whole: Schema): Schema[] {
  const { constants } = schema;
  if (!constants) return schema.isNever ? [] : [schema];
  if (constants.length === 1 && schema.place !== whole.place) return [schema];
  const bare = schema.only();
  return constants.map((value) => bare.with({ const: value }));
}

function isLiteral(value: unknown): value is Literal {
  return typeof value === "string" || typeof value === "boolean" || Number.isFinite(value);
}

function isNull({ types, constants }: Schema): boolean {
  return constants ? constants[0] === null : types.length === 1 && types[0] === "null";
}

function enumOf(
  branches: Branch[],
  { variants: tagged, ...rest }: Tagged,
  place: string,
  reader: Reader,
): Enum {
  const variants = Array.from(
    tagged,
    ([{ schema }, variant]): Variant => ({ ...variant, doc: schema.doc }),
  );
  const units = new Set(variants.filter(({ payload }) => !payload).map(({ label }) => label));
  for (const branch of branches) {
    if (tagged.has(branch)) continue;
    const { schema } = branch;
    const label = labelOf(schema);
    if (rest.tagging === "external" && label !== undefined && units.has(label)) continue;
    const values = schema.constants as Literal[] | undefined;
    const variant: Variant = { title: schema.text("title"), doc: schema.doc };
    if (!isNull(schema))
      variant.payload = values ? { kind: "literal", values } : reader.read(schema);
    variants.push(variant);
  }
  return { kind: "enum", ...rest, variants, place };
}

function resultOf(shape: Enum): Shape {
  const [ok, err] = ["Ok", "Err"].map(
    (name) => shape.variants.find(({ label }) => label === name)?.payload,
  );
  const isResult = shape.tagging === "external" && shape.variants.length === 2 && ok && err;
  return isResult ? { kind: "result", ok, err } : shape;
}
