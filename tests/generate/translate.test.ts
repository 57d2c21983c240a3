import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { cases, int, ref, string, struct } from "./cases.js";
import { checkTypes, decodeJson, encodeJson, generate, load } from "./support.js";

const outputOf = (schema) => generate({ title: "T", ...schema });
const roundTrip = (description, text) =>
  encodeJson(description, decodeJson(description, text).unwrap());

test.each(Object.entries(cases))("%s", (_, { schema, has, reads, refuses = [], warns }) => {
  const { code, warnings } = outputOf(schema);
  expect(code.replace(/\s+/g, " ")).toContain(has);
  expect(warnings).toEqual(warns ? [warns] : []);
  const { T } = load(code);
  for (const json of reads) {
    const [read, written = read] = [json].flat();
    expect(roundTrip(T, read)).toBe(written);
  }
  for (const json of refuses) expect(decodeJson(T, json).isErr(), json).toBe(true);
});

test("every case type-checks", async () => {
  const modules = Object.entries(cases).map(([name, { schema }]) => [name, outputOf(schema).code]);
  expect(await checkTypes("7", Object.fromEntries(modules))).toBe("");
});

test("as numbers, 64-bit integers are exact or refused, and 128-bit ones stay bigints", () => {
  const wide = (format) => ({ type: "integer", format });
  const { Root } = load(generate(struct({ a: wide("uint64"), b: wide("int128") }), "number").code);
  expect(decodeJson(Root, '{"a":1,"b":2}').unwrap()).toEqual({ a: 1, b: 2n });
  expect(decodeJson(Root, '{"a":9007199254740993,"b":2}').isErr()).toBe(true);
});

test("a root that is also a definition is written once", () => {
  const List = struct({ rest: { type: "array", items: { $ref: "#/definitions/List" } } });
  for (const root of [List, { $ref: "#/definitions/List" }]) {
    const { code } = generate({ title: "List", ...root, definitions: { List } });
    expect(Object.keys(load(code))).toEqual(["List"]);
  }
});

test("the manual shows the real output", () => {
  const type = (label) => ({ type: "string", const: label });
  const id = { type: "integer", format: "uint64", minimum: 0 };
  const joined = struct(
    { type: type("joined"), id, name: { type: ["string", "null"] } },
    { description: "Someone signed up.", required: ["type", "id"] },
  );
  const { code } = generate({ title: "Event", oneOf: [joined, struct({ type: type("ping") })] });
  expect(readFileSync(new URL("../../docs/generate.md", import.meta.url), "utf8")).toContain(code);
});

test("a chain of 5,000 types is written from its end", () => {
  const entries = Array.from({ length: 5000 }, (_, id) => [
    `T${id}`,
    struct({ next: ref(`T${id + 1}`) }),
  ]);
  const { code } = generate({ $defs: { ...Object.fromEntries(entries), T5000: int } });
  expect(code).not.toContain("lazy");
});

describe("text from the schema", () => {
  const awkward = [
    "*/",
    '"',
    "'",
    "`",
    "\\",
    "${",
    "\n",
    "\r",
    "\u2028",
    "\u202e",
    "\ud800",
    "\0",
  ].concat(
    "@ts-expect-error",
    "//",
    "globalThis.ran = 1;",
    " ",
    "a",
    "B",
    "é",
    "1",
    "_",
    "😀",
    "class",
  );
  const text = fc
    .array(fc.constantFrom(...awkward), { maxLength: 4 })
    .map((parts) => parts.join(""));
  const samples = fc.sample(fc.uniqueArray(text, { minLength: 4, maxLength: 4 }), {
    seed: 21,
    numRuns: 60,
  });
  const schemaOf = ([name, key, label, description]) => ({
    title: "T",
    description,
    type: "object",
    properties: {
      [key]: {
        description,
        $ref: `#/$defs/${encodeURIComponent(name.toWellFormed().replaceAll("/", "~1"))}`,
      },
      fallback: { ...string, default: description },
    },
    $defs: { [name.toWellFormed()]: { oneOf: [{ const: label, description }, { const: name }] } },
  });

  test("is kept exactly as data, and never becomes code", () => {
    for (const sample of samples) {
      const [, key, label, description] = sample;
      const { code } = generate(schemaOf(sample));
      expect(code).not.toMatch(/[\0\r\u2028\u202e]|\p{Cs}/u);
      const { T } = load(code);
      if (!sample.join().isWellFormed()) continue;
      const written = JSON.parse(roundTrip(T, JSON.stringify({ [key]: label })));
      expect(written).toEqual({ [key]: label, fallback: description });
    }
    expect(globalThis).not.toHaveProperty("ran");
  });

  test("gives TypeScript no directive", async () => {
    const all = [...samples, ["A", "b", "c", "@ts-expect-error"]];
    const modules = all.map((sample, index) => [`text ${index}`, generate(schemaOf(sample)).code]);
    expect(await checkTypes("7", Object.fromEntries(modules))).toBe("");
  });

  test("keeps its paragraphs and examples in a comment, and long lines are wrapped", () => {
    const description = `${"word ".repeat(25)}\r\n\r\n\`\`\`\n  me@example.org/*/\n\`\`\``;
    expect(outputOf({ ...string, description, deprecated: true }).code).toContain(`/**
 * ${"word ".repeat(19).trim()}
 * ${"word ".repeat(6).trim()}
 *
 * \`\`\`
 *   me@example.org/*\\/
 * \`\`\`
 * @deprecated
 */
export type T`);
  });
});

const nested = (depth) => (depth === 0 ? int : { type: "array", items: nested(depth - 1) });

test.each([
  [[], "A JSON Schema or an OpenAPI file is a JSON object."],
  [{ name: "some data" }, "There is nothing to generate: the file describes no type."],
  [{ openapi: "3.1.0" }, "There is nothing to generate: #/components/schemas is empty."],
  [{ swagger: "2.0" }, "Only OpenAPI 3 is read."],
  [{ type: "module" }, "#/type must be one of null, boolean,"],
  [{ properties: [] }, "#/properties must be an object."],
  [{ $defs: { A: 1 } }, "#/$defs/A must be a schema"],
  [{ oneOf: {} }, "#/oneOf must be an array."],
  [{ required: [1] }, "#/required must be an array of strings."],
  [{ ...int, minimum: "1" }, "#/minimum must be a number."],
  [{ $ref: 1 }, "#/$ref must be a string."],
  [{ items: { $ref: "other.json#/A" } }, '"other.json#/A" at #/items is outside the file'],
  [ref("Missing"), '"#/$defs/Missing" at # points to nothing in the file.'],
  [{ $ref: "#/constructor" }, "points to nothing in the file."],
  [{ $ref: "#anchor" }, "is not a JSON pointer"],
  [nested(101), "is over 100 schemas deep."],
])("a bad schema is refused: %#", (schema, message) => {
  expect(() => generate(schema)).toThrow(message);
});
