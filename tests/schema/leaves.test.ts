import { type } from "arktype";
import { Ok } from "rusty-enum";
import {
  array,
  codec,
  decode,
  decodeJson,
  defineEnum,
  encode,
  encodeJson,
  field,
  serde,
  u32,
} from "rusty-enum/schema";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import * as mini from "zod/mini";
import { External, faults, leaf, pathsOf } from "./support.js";

const fail = () => {
  throw new Error("no");
};

describe.each([
  {
    library: "zod",
    number: z.number(),
    user: z.object({ tags: z.array(z.string()) }),
    length: z.string().transform((text) => text.length),
    throwing: z.string().transform(fail),
  },
  {
    library: "valibot",
    number: v.number(),
    user: v.object({ tags: v.array(v.string()) }),
    length: v.pipe(
      v.string(),
      v.transform((text) => text.length),
    ),
    throwing: v.pipe(v.string(), v.transform(fail)),
  },
  {
    library: "ArkType",
    number: type("number"),
    user: type({ tags: "string[]" }),
    length: type("string").pipe((text) => text.length),
    throwing: type("string").pipe(fail),
  },
])("$library", ({ number, user, length, throwing }) => {
  const E: any = defineEnum(
    { Size: number, Login: { user }, Both: [number, length], Throws: throwing },
    { tagging: "external" },
  );

  test("checks and transforms payloads", () => {
    const input = [{ Size: 1 }, { Login: { user: { tags: ["a"] } } }, { Both: [1, "abc"] }];
    const values = [E.Size(1), E.Login({ user: { tags: ["a"] } }), E.Both(1, 3)];
    expect(decode(array(E), input)).toStrictEqual(Ok(values));
  });

  test("gives plain issues with its message, and its path after ours", () => {
    const bad = { tags: ["a", 1] };
    const [{ message }] = (user["~standard"].validate(bad) as any).issues;
    expect(decode(array(E), [{ Login: { user: bad } }]).unwrapErr()).toStrictEqual([
      { message, path: [0, "Login", "user", "tags", 1] },
    ]);
  });

  test("a transform that throws is an issue, and the rest is still checked", () => {
    expect(pathsOf(array(E), [{ Throws: "" }, { Size: "" }])).toEqual([
      [0, "Throws"],
      [1, "Size"],
    ]);
  });

  test("is passed on by encode where its output is of another type", () => {
    expect(encode(E, E.Both(1, 3))).toEqual({ Both: [1, 3] });
  });
});

// Vitest fails the run if one of these promises is rejected unhandled.
test.each([
  ["zod", z.string().refine(async () => true)],
  ["valibot", v.pipeAsync(v.string(), v.checkAsync(fail))],
  ["a rejection", leaf(async () => fail())],
])("an async leaf is an issue that says so: %s", (_, name) => {
  expect(faults({ name }, { name: "a" })).toEqual([
    "name: The schema is async or threw, and decode is synchronous",
  ]);
});

test("a recursive leaf that runs out of stack is an issue", () => {
  const lists = v.array(v.lazy(() => lists));
  const deep = JSON.parse(`${"[".repeat(100_000)}${"]".repeat(100_000)}`);
  expect(faults({ lists }, { lists: deep })).toEqual([expect.stringMatching(/^lists: RangeError/)]);
});

test("a failure with no issues is a failure", () => {
  expect(faults([leaf(() => ({ issues: [] }))], [1])).toEqual(["0: Invalid"]);
});

test("a leaf may call decode itself", () => {
  const inText = z.string().transform((text) => decode(External, JSON.parse(text)).isOk());
  expect(decode([inText, inText], ['"Dot"', '"Square"'])).toStrictEqual(Ok([true, false]));
});

describe("a leaf that turns cents into euros", () => {
  const toEuros = (cents) => cents / 100;
  const conversions = { decode: toEuros, encode: (euros) => Math.round(euros * 100) };
  const zodCodec = z.codec(z.int(), z.number(), conversions);

  test.each([
    ["codec", { price: codec(u32, conversions) }],
    ["z.codec", { price: zodCodec }],
    ["z.codec inside z.object", z.object({ price: z.lazy(() => zodCodec.optional()) })],
    ["zod/mini's codec", { price: mini.codec(mini.int(), mini.number(), conversions) }],
  ])("is reversed by encode: %s", (_, description: any) => {
    expect(decode(description, { price: 1999 })).toStrictEqual(Ok({ price: 19.99 }));
    expect(encode(description, { price: 19.99 })).toStrictEqual({ price: 1999 });
    expect(() => encode(description, { price: Infinity })).toThrow("Cannot encode value.price");
  });

  test.each([
    ["zod", { price: z.number().transform(toEuros) }],
    ["zod, from an integer", { price: z.int().transform(toEuros) }],
    ["zod, nested", z.object({ price: z.number().transform(toEuros) })],
    ["valibot", v.object({ price: v.pipe(v.number(), v.transform(toEuros)) })],
    ["ArkType", type({ price: type("number").pipe(toEuros) })],
  ])("is refused by encode if it goes one way: %s", (_, description: any) => {
    expect(() => encode(description, { price: 19.99 })).toThrow("transforms one way only");
  });
});

test("encode passes on what a transform only tidies, and a Date for JSON.stringify", () => {
  const tidy = {
    name: z.string().transform((name) => name.trim()),
    at: z.string().transform((text) => new Date(text)),
  };
  expect(encodeJson(tidy, { name: " a", at: new Date(0) })).toBe(
    '{"name":" a","at":"1970-01-01T00:00:00.000Z"}',
  );
});

test("a codec's throw is an issue, and it is not called on bad data", () => {
  const never = codec(u32, { decode: fail, encode: fail });
  expect(faults([never], [1])).toEqual(["0: no"]);
  expect(faults([never], [""])).toEqual([expect.stringContaining("0: Expected an integer")]);
  expect(() => encode([never], [1 as never])).toThrow("Cannot encode value.0: no");
});

test.each([
  ["zod", z.string().exactOptional(), {}],
  ["zod, in a field", field(z.string().exactOptional(), { alias: "n" }), {}],
  ["valibot", v.exactOptional(v.string()), {}],
  ["valibot, with a default", v.exactOptional(v.string(), "a"), { note: "a" }],
])("an exactly optional key may be missing: %s", (_, note: any, value) => {
  expect(decode({ note }, {})).toStrictEqual(Ok(value));
  expect(encode({ note }, value as any)).toStrictEqual(value);
  expect(pathsOf({ note }, { note: null })).toEqual([["note"]]);
});

test("libraryOptions reach the leaves", () => {
  const echo = leaf((_, options) => ({ value: options }));
  const options = { libraryOptions: { locale: "fr" } };
  expect(serde([echo])["~standard"].validate([1], options)).toEqual({ value: [options] });
});

test("from decodeJson, a leaf gets what JSON.parse gives", () => {
  const text = '{"a":[1.0,-0,12345678901234567890]}';
  expect(decodeJson(z.object({ a: z.array(z.number()) }), text)).toStrictEqual(
    Ok(JSON.parse(text)),
  );
});
