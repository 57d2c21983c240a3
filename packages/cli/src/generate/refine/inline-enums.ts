// An enum's values are made through its name, so every enum must be a definition. schemars copies
// an enum that is flattened or is a map's key: such a copy is traced back to its definition.
import {
  become,
  type Definition,
  type Enum,
  partsOf,
  resolved,
  type Shape,
  type Struct,
  signatureOf,
  unitLabels,
  wordFor,
} from "../model.js";
import { pascalCase } from "../names.js";

/** The definitions, followed by one for each enum that had none. */
export function nameEnums(declared: Definition[]): Definition[] {
  const enums = declared.filter(({ shape }) => shape.kind === "enum");
  const bySignature = uniquelyBy(enums, ({ shape }) => signatureOf(shape));
  const byLabels = uniquelyBy(enums, ({ shape }) => keyOf(unitLabels(shape) ?? []));
  const definitions = [...declared];

  function visitParts(shape: Shape, name: string): void {
    if (shape.kind === "struct") recogniseMap(shape, byLabels);
    if (shape.kind === "record" && shape.key && !canBeKey(shape.key)) shape.key = undefined;
    for (const [part, suffix] of namedParts(shape)) {
      if (part.kind === "enum") extract(part, name + suffix);
      else visitParts(part, name + suffix);
    }
  }

  function extract(shape: Enum, name: string): void {
    const { place } = shape;
    const labels = unitLabels(shape);
    let to = labels ? byLabels.get(keyOf(labels)) : bySignature.get(signatureOf(shape));
    if (!to) {
      to = { name, place, doc: {}, shape: { ...shape } };
      definitions.push(to);
    }
    become(shape, { kind: "reference", to, place });
  }

  for (const { shape, name } of definitions) {
    visitParts(shape, shape.kind === "option" ? `${name}Value` : name);
  }
  return definitions;
}

const keyOf = (labels: unknown[]): string => JSON.stringify(labels.toSorted());

/** A key that two definitions share leads to neither. */
function uniquelyBy(
  definitions: Definition[],
  keyFor: (definition: Definition) => string,
): Map<string, Definition | undefined> {
  const index = new Map<string, Definition | undefined>();
  for (const definition of definitions) {
    const key = keyFor(definition);
    index.set(key, index.has(key) ? undefined : definition);
  }
  return index;
}

/** Each part of a shape, with what it adds to the name of an enum inside it. */
function namedParts(shape: Shape): [Shape, string][] {
  switch (shape.kind) {
    case "struct":
      return shape.fields.map(({ key, shape }) => [shape, pascalCase(key ?? wordFor(shape))]);
    case "enum":
      return shape.variants.flatMap(({ label = "value", payload }) =>
        payload ? [[payload, pascalCase(label)]] : [],
      );
    case "array":
      return [[shape.of, "Item"]];
    case "record":
      return partsOf(shape).map((part) => [part, part === shape.key ? "Key" : "Value"]);
    default:
      return partsOf(shape).map((part) => [part, ""]);
  }
}

function canBeKey(key: Shape): boolean {
  const shape = resolved(key);
  return shape.kind === "number" ? shape.limits !== undefined : unitLabels(shape) !== undefined;
}

/** schemars 1 writes a map keyed by an enum as a closed struct with a field for each variant. */
function recogniseMap(struct: Struct, byLabels: Map<string, Definition | undefined>): void {
  const { fields, closed, place } = struct;
  const first = fields[0]?.shape;
  const to = closed && byLabels.get(keyOf(fields.map(({ key }) => key)));
  if (!to || first?.kind !== "omittable") return;
  const signature = signatureOf(first);
  if (fields.some(({ shape, doc }) => doc.text || signatureOf(shape) !== signature)) return;
  become(struct, { kind: "record", of: first.of, key: { kind: "reference", to, place } });
}
