// Standard JSON Schema, judged by Ajv and used by the AI SDK.
import { generateText, tool } from "ai";
import { MockLanguageModelV3 } from "ai/test";
import Ajv from "ajv";
import Ajv2020 from "ajv/dist/2020.js";
import { type } from "arktype";
import {
  array,
  codec,
  decode,
  defineEnum,
  encode,
  lazy,
  option,
  serde,
  string,
  u8,
  u64,
} from "rusty-enum/schema";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { attributeMirrors as rust } from "./serde/attribute-mirrors.js";
import { damaged } from "./serde/damage.js";
import { sampleOf, shapeMirrors } from "./serde/mirrors.js";
import { Own } from "./support.js";

const draft7 = { target: "draft-07" };
const schemaOf = (description, side = "input", options = draft7) =>
  description["~standard"].jsonSchema[side](options);

const Folder = z.object({
  get children() {
    return z.array(Folder);
  },
});
const paging = { page_size: 1, cursor: null };

const cases: [string, unknown, unknown[]][] = [
  ...["External", "Adjacent"].map((name): any => {
    const { description, values } = shapeMirrors[name];
    return [name, description, sampleOf(values, 40).map((value) => encode(description, value))];
  }),
  [
    "own form",
    array(option(Own)),
    [[{ _variant: "Some", _data: { _variant: "Rect", _data: [1, 2], _arity: 2 } }]],
  ],
  [
    "foreign leaves",
    serde([Folder, type({ x: "number" })]),
    [[{ children: [{ children: [] }] }, { x: 1 }]],
  ],
  ...Object.entries({
    Ordinary: [{ note: "a", outcome: { Ok: 1 }, color: "Red", set: [1], rgb: [1, 2, 3] }],
    Maps: [
      { by_number: { 1: true }, by_id: { 1: null }, by_size: { XL: 1 }, by_flag: { true: 1 } },
    ],
    Fields: [{ userId: 1, type: "a", x: 1, tags: [1], port: 1, note: true }],
    Patch: [{ note: 1, name: "a" }],
    Strict: [{ id: 1, note: 1 }],
    InternalVariants: [{ type: "idle" }, { type: "go", toX: 1 }, { type: "wrapped", id: 1 }],
    AdjacentVariants: [
      { t: "go", c: 1 },
      { t: "Move", c: { x: 1 } },
    ],
    Untagged: [[true, { id: 1 }]],
    PartlyTagged: [{ type: "Pong", id: 1 }],
    FlatEnums: [{ id: 1, Cash: null, kind: "Seek", to: 1, t: "Go", c: 1, team: 1 }],
    FlatStrict: [{ id: 1, ...paging }],
    FlatInVariant: [{ type: "List", id: 1, ...paging, name: "a" }],
  }).map(([name, inputs]): any => [name, rust[name], inputs]),
];

/** `{ "Dot": null }` is read too, and the schema offers only `"Dot"`. */
const hasKeyedUnit = (json) => /\{"(Unit|off|Red)":null\}/.test(JSON.stringify(json));

describe.each([
  ["draft-07", Ajv],
  ["draft-2020-12", Ajv2020],
])("%s", (target, Validator: any) => {
  const ajv = new Validator({ strict: false, ownProperties: true, code: { optimize: false } });

  test.each(cases)(
    "the input schema of %s accepts what decode accepts",
    (_, description: any, inputs) => {
      const accepts = ajv.compile(schemaOf(description, "input", { target }));
      expect(inputs.filter((input) => !accepts(input))).toEqual([]);
      const disagreements = inputs
        .flatMap((input) => [...damaged(input)])
        // Ajv does not check a property of that name.
        .filter((json) => !hasKeyedUnit(json) && !JSON.stringify(json).includes("__proto__"))
        .filter((json) => accepts(json) !== decode(description, json).isOk());
      expect(disagreements.slice(0, 3)).toEqual([]);
    },
  );
});

test("the output schema is that of the values' own JSON", () => {
  const accepts = new Ajv({ strict: false }).compile(schemaOf(rust.FlatStructs, "output"));
  const json = { id: 1, ...paging, at: 1, by: true };
  const value = JSON.parse(JSON.stringify(decode(rust.FlatStructs, json).unwrap()));
  expect([accepts(value), accepts(json)]).toEqual([true, false]);
});

const endless = () => lazy(() => ({ next: endless() }));

test.each([
  [() => schemaOf(array(v.string())), "a leaf from valibot"],
  [() => schemaOf(u8, "input", { target: "openapi-3.0" }), "the target openapi-3.0"],
  [() => schemaOf(u64, "output"), "a bigint"],
  [
    () => schemaOf(codec(u8, { decode: String, encode: Number }), "output"),
    "the values of a codec",
  ],
  [() => schemaOf(endless()), "a description that expands for ever"],
])("what has no schema throws: %#", (action, what) => {
  expect(action).toThrow(`There is no JSON Schema for ${what}`);
});

test("the AI SDK sends an enum's schema to the model, and hands a tool its value", async () => {
  const Command = defineEnum(
    { stop: null, create: { name: string } },
    { tagging: { tag: "type" } },
  );
  const calls = ['{"type":"create","name":"a"}', '{"type":"create","name":42}'];
  const model = new MockLanguageModelV3({
    doGenerate: {
      content: calls.map((input) => ({
        type: "tool-call",
        toolCallId: input,
        toolName: "run",
        input,
      })),
      finishReason: { unified: "tool-calls" },
      usage: { inputTokens: {}, outputTokens: {} },
      warnings: [],
    } as any,
  });
  const received: unknown[] = [];
  const run = tool({ inputSchema: Command, execute: (command) => received.push(command) });
  await generateText({ model, prompt: "", tools: { run } });
  expect(received).toStrictEqual([Command.create({ name: "a" })]);
  expect((model.doGenerateCalls[0] as any).tools[0].inputSchema).toMatchObject({
    type: "object",
    anyOf: [
      { properties: { type: { enum: ["stop"] } } },
      {
        properties: { type: { enum: ["create"] }, name: { type: "string" } },
        required: ["type", "name"],
      },
    ],
  });
});
