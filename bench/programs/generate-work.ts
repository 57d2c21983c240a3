// A JSON Schema as schemars 1 writes it, with as many definitions as are asked for.

const nameOf = (id: number): string => `Type${id}`;
const ref = (id: number) => ({ $ref: `#/$defs/${nameOf(id)}` });
const text = { type: "string" };

function struct(properties: Record<string, object>, optional: Record<string, object> = {}) {
  const required = Object.keys(properties);
  return { type: "object", properties: { ...properties, ...optional }, required };
}

/** Structs and each kind of enum in turn. Most hold an earlier type, and some a later one. */
function definition(id: number, count: number): object {
  const earlier = ref(Math.floor(id / 2));
  const later = ref((id * 7 + 3) % count);
  const fields = { id: { type: "integer", format: "uint64", minimum: 0 }, name: text };
  const labels = ["created", "renamed", "moved_away", "deleted", "restored"];
  const tag = (label: string) => ({ type: { type: "string", const: label } });
  switch (id % 5) {
    case 0:
      return { type: "string", enum: labels };
    case 1:
      return { oneOf: labels.map((label) => struct({ ...tag(label), ...fields, earlier })) };
    case 2:
      return { oneOf: labels.map((label) => struct({ [label]: struct({ ...fields, later }) })) };
    default:
      return struct(
        { ...fields, earlier, byName: { type: "object", additionalProperties: earlier } },
        {
          note: { type: ["string", "null"], description: "What the owner wrote about it." },
          tags: { type: "array", items: text, default: [] },
          later: { anyOf: [later, { type: "null" }] },
        },
      );
  }
}

export function schemaWith(count: number): object {
  const entries = Array.from({ length: count }, (_, id) => [
    nameOf(id),
    { description: `The type numbered ${id}.`, ...definition(id, count) },
  ]);
  return { $defs: Object.fromEntries(entries) };
}
