// No crate says how an enum is tagged, so that is inferred from its alternatives.
import { type Enum, type Shape, signatureOf, unchecked, type Variant } from "../model.js";
import { type Members, readMembers } from "./object.js";
import type { Reader } from "./reader.js";
import type { Schema } from "./schema.js";

/** One of the alternatives, with its members if it is an object. */
export interface Branch {
  schema: Schema;
  members?: Members;
}

/** A tagging, and the variants that it makes of the branches that follow it. */
export interface Tagged extends Pick<Enum, "tagging" | "closed"> {
  variants: Map<Branch, Pick<Variant, "label" | "payload">>;
}

/** Where one field could be an adjacent tagging's content or a struct's, these names decide. */
const contentNames = ["c", "content", "contents", "data", "value", "payload", "params"];

export function labelOf({ constants }: Schema): string | undefined {
  return constants?.length === 1 && typeof constants[0] === "string" ? constants[0] : undefined;
}

export function inferTagging(branches: Branch[], whole: Schema, reader: Reader): Tagged {
  return byTag(branches, reader) ?? byKey(branches, whole, reader);
}

/** Internal or adjacent tagging, by the key whose constant tells the most branches apart. */
function byTag(branches: Branch[], reader: Reader): Tagged | undefined {
  const candidates = new Map<string, [Branch, string][]>();
  for (const branch of branches) {
    for (const [key, schema] of branch.members?.properties ?? []) {
      const label = labelOf(schema);
      if (label === undefined || !branch.members?.required.has(key)) continue;
      if (!candidates.has(key)) candidates.set(key, []);
      candidates.get(key)?.push([branch, label]);
    }
  }
  const [best] = [...candidates]
    .filter(([, found]) => new Set(found.map(([, label]) => label)).size === found.length)
    .sort(([, a], [, b]) => b.length - a.length);
  if (!best) return undefined;

  const [tag, found] = best;
  const variants: Tagged["variants"] = new Map();
  for (const [branch, label] of found) {
    const members = branch.members as Members;
    const properties = new Map(members.properties);
    properties.delete(tag);
    const isUnit = properties.size + members.parts.length + members.maps.length === 0;
    const payload = isUnit ? undefined : readMembers({ ...members, properties }, reader);
    variants.set(branch, { label, payload });
  }
  return adjacent(tag, variants) ?? { tagging: { tag }, closed: false, variants };
}

/** Variants that hold only one field, of one name, have the JSON of an adjacent tagging. */
function adjacent(tag: string, internal: Tagged["variants"]): Tagged | undefined {
  const variants: Tagged["variants"] = new Map();
  const contents = new Set<string>();
  let content: string | undefined;
  for (const [branch, { label, payload }] of internal) {
    const [field, another] = payload?.kind === "struct" ? payload.fields : [];
    if (payload) {
      content ??= field?.key;
      if (!field || another || content === undefined || field.key !== content) return undefined;
      if (!branch.members?.required.has(content)) return undefined;
      contents.add(signatureOf(field.shape));
    }
    variants.set(branch, { label, payload: field?.shape });
  }
  if (content === undefined || (contents.size < 2 && !contentNames.includes(content)))
    return undefined;
  const closed = [...internal.keys()].every(({ members }) => members?.closed);
  return { tagging: { tag, content }, closed, variants };
}

/** External tagging: a string, or an object of one key. */
function byKey(branches: Branch[], whole: Schema, reader: Reader): Tagged {
  // utoipa does not close these objects, so there one key counts only if every branch agrees.
  const allAgree =
    whole.has("oneOf") &&
    branches.every((branch) => (labelOf(branch.schema) ?? soleEntry(branch)) !== undefined);
  const labels = new Set<string>();
  const variants: Tagged["variants"] = new Map();
  for (const branch of branches) {
    const entry = allAgree || branch.members?.closed ? soleEntry(branch) : undefined;
    const label = labelOf(branch.schema) ?? entry?.[0];
    if (label === undefined || labels.has(label)) continue;
    labels.add(label);
    variants.set(branch, { label, payload: entry && readPayload(entry[1], reader) });
  }
  return { tagging: variants.size > 0 ? "external" : "untagged", closed: false, variants };
}

function soleEntry({ members }: Branch): [string, Schema] | undefined {
  if (members?.properties.size !== 1 || members.required.size !== 1) return undefined;
  return members.parts.length + members.maps.length === 0 ? [...members.properties][0] : undefined;
}

/** utoipa says that the fields of a tuple variant are objects whenever their types differ. */
function readPayload(schema: Schema, reader: Reader): Shape {
  const shape = reader.read(schema);
  if (!reader.isOpenApi || shape.kind !== "array" || !shape.length) return shape;
  const items = schema.child("items");
  const isBareObject = items?.types[0] === "object" && !items.has("additionalProperties");
  if (!isBareObject || shape.of.kind !== "record") return shape;
  return {
    ...shape,
    of: unchecked(items.place, "utoipa gives no types for a tuple variant's fields"),
  };
}
