// What a schema says of Rust's types, free of how each crate spells it.

export interface Options {
  int64: "bigint" | "number";
}

export type Literal = string | number | boolean;
export type Bound = number | bigint;

export interface Definition {
  /** As the schema has it, which need not be an identifier. */
  name: string;
  /** A JSON pointer into the schema, as are all places. */
  place: string;
  doc: Doc;
  shape: Shape;
}

export interface Doc {
  text?: string;
  deprecated?: boolean;
}

export type Shape =
  | { kind: "any"; warning?: string }
  | { kind: "unit" }
  | { kind: "primitive"; leaf: "bool" | "string" | "char" }
  | NumberShape
  | { kind: "literal"; values: Literal[] }
  | { kind: "reference"; to: Definition; place: string }
  | { kind: "option" | "omittable"; of: Shape }
  | { kind: "result"; ok: Shape; err: Shape }
  | { kind: "array"; of: Shape; length?: number }
  | { kind: "tuple"; elements: Shape[] }
  | { kind: "record"; of: Shape; key?: Shape }
  | Struct
  | Enum;

export interface NumberShape {
  kind: "number";
  /** The export of rusty-enum/schema, such as `u8`. */
  leaf: string;
  type: "number" | "bigint";
  /** What the leaf itself accepts. A float has no limits. */
  limits?: [min: bigint, max: bigint];
  /** Given only where they are narrower than the limits. */
  min?: Bound;
  max?: Bound;
}

export interface Struct {
  kind: "struct";
  fields: Field[];
  /** Unknown fields are refused. */
  closed: boolean;
  place: string;
}

export interface Field {
  /** Its key in the JSON. A flattened field has none. */
  key?: string;
  shape: Shape;
  doc: Doc;
  default?: { json: unknown; place: string };
}

export type Tagging = "external" | "untagged" | { tag: string; content?: string };

export interface Enum {
  kind: "enum";
  tagging: Tagging;
  variants: Variant[];
  /** Unknown keys beside the tag and the content are refused. */
  closed: boolean;
  place: string;
}

export interface Variant {
  /** Its name in the JSON. An untagged variant has none. */
  label?: string;
  title?: string;
  /** A unit variant has none. */
  payload?: Shape;
  doc: Doc;
}

export function unchecked(place: string, reason: string): Shape {
  return { kind: "any", warning: `${place} is left unchecked: ${reason}.` };
}

export function optional(of: Shape): Shape {
  return of.kind === "option" || of.kind === "unit" ? of : { kind: "option", of };
}

/** Changes a shape where it stands, so that whatever holds it sees the other. */
export function become(shape: Shape, other: Shape): void {
  for (const key of Object.keys(shape)) Reflect.deleteProperty(shape, key);
  Object.assign(shape, other);
}

/** What a reference leads to, through any others. */
export function resolved(shape: Shape): Shape {
  return shape.kind === "reference" ? resolved(shape.to.shape) : shape;
}

export function partsOf(shape: Shape): Shape[] {
  switch (shape.kind) {
    case "option":
    case "omittable":
    case "array":
      return [shape.of];
    case "record":
      return shape.key ? [shape.key, shape.of] : [shape.of];
    case "result":
      return [shape.ok, shape.err];
    case "tuple":
      return shape.elements;
    case "struct":
      return shape.fields.map((field) => field.shape);
    case "enum":
      return shape.variants.flatMap(({ payload }) => payload ?? []);
    default:
      return [];
  }
}

/** A shape and all that it holds. References are not followed. */
export function shapesIn(shape: Shape): Shape[] {
  return [shape, ...partsOf(shape).flatMap(shapesIn)];
}

/** The labels of an enum whose JSON is always a string. */
export function unitLabels(shape: Shape): string[] | undefined {
  if (shape.kind !== "enum" || shape.tagging !== "external") return undefined;
  const labels = shape.variants.flatMap(({ label, payload }) => (payload ? [] : (label ?? [])));
  return labels.length === shape.variants.length ? labels : undefined;
}

/** Equal for shapes that differ at most in their comments and places. */
export function signatureOf(shape: Shape): string {
  return JSON.stringify(shape, function (this: object, key, value) {
    if (key === "doc" || key === "place") return undefined;
    if (key === "to" && "kind" in this) return (value as Partial<Definition> | null)?.place;
    return typeof value === "bigint" ? `${value}n` : value;
  });
}

export function boundsOf({ min, max, limits }: NumberShape): [min: Bound, max: Bound] {
  return [min ?? limits?.[0] ?? -Infinity, max ?? limits?.[1] ?? Infinity];
}

/** What to call a flattened shape that has no name: an enum goes by its tag. */
export function wordFor(shape: Shape): string {
  if (shape.kind === "option") return wordFor(shape.of);
  if (shape.kind !== "enum") return "extra";
  return typeof shape.tagging === "object" ? shape.tagging.tag : "kind";
}
