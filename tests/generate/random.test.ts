// Schemas that no crate would write. Whatever is made of them must load, and type-check.
import fc from "fast-check";
import { expect, test } from "vitest";
import { int, ref, string, struct } from "./cases.js";
import { checkTypes, decodeJson, encodeJson, generate, load } from "./support.js";

const values = [null, 1, 1.5, "a", "Ok", true, [], [1], {}, { a: 1 }, { t: "a", c: 1 }, { Ok: 1 }];
const key = fc.constantFrom("a", "t", "c", "Ok", "Err", "Some", "None", "ok", "0", "__proto__");

const leaf = fc.oneof(
  fc.constantFrom("A", "B", "C").map(ref),
  fc.constantFrom<unknown>(true, false, string, int, { type: "null" }, { type: "object" }),
  fc.constantFrom({ type: ["string", "null"] }, { enum: [1, "a", null] }),
  fc.array(key, { maxLength: 3 }).map((labels) => ({ enum: labels })),
);

const { schema } = fc.letrec<any>((tie) => {
  const inner = tie("schema");
  const maybe = (arbitrary) => fc.option(arbitrary, { freq: 2, nil: undefined });
  const object = fc
    .tuple(fc.dictionary(key, inner, { maxKeys: 2 }), maybe(key), maybe(inner), fc.boolean())
    .map(([fields, label, additionalProperties, isLoose]) => {
      const properties = { ...fields, ...(label && { t: { const: label } }) };
      return struct(properties, { additionalProperties, ...(isLoose && { required: [] }) });
    });
  const list = fc.array(fc.oneof(object, inner), { maxLength: 3 });
  return {
    schema: fc.oneof(
      { maxDepth: 4, depthSize: "large" },
      leaf,
      object,
      fc.record({ oneOf: list }),
      fc.record({ anyOf: list }),
      fc.record({ allOf: list }),
      fc.record({ items: inner }),
      fc.record({ prefixItems: list, items: fc.constant(false) }),
      fc.record({ propertyNames: inner, additionalProperties: inner }),
      fc.tuple(inner, inner).map(([Ok, Err]) => ({ oneOf: [struct({ Ok }), struct({ Err })] })),
      fc.tuple(inner, fc.constantFrom(...values)).map(([of, json]) => ({ ...of, default: json })),
      fc.tuple(inner, object).map(([a, b]) => ({ ...a, ...b })),
    ),
  };
});

const modules = fc
  .sample(fc.record({ A: schema, B: schema, C: schema }), { seed: 21, numRuns: 80 })
  .map(($defs) => generate(JSON.parse(JSON.stringify({ $defs }))).code);

test("each description writes what it has read", () => {
  let written = 0;
  for (const code of modules) {
    for (const description of Object.values(load(code))) {
      for (const value of values) {
        const decoded = decodeJson(description, JSON.stringify(value));
        if (decoded.isErr()) continue;
        const again = decodeJson(description, encodeJson(description, decoded.unwrap()));
        expect(again.isOk(), code).toBe(true);
        written++;
      }
    }
  }
  expect(written).toBeGreaterThan(300);
});

test("each module type-checks", async () => {
  expect(await checkTypes("7", Object.fromEntries(modules.entries()))).toBe("");
});
