// The values and messages of serde's attributes. serde/attributes.e2e.test.ts holds their JSON to serde.
import { None, Ok, Some } from "rusty-enum";
import {
  array,
  char,
  codec,
  decode,
  defineEnum,
  encode,
  f64,
  field,
  jsonValue,
  literal,
  option,
  range,
  record,
  result,
  serde,
  string,
  u8,
  variant,
} from "rusty-enum/schema";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { attributeMirrors as rust } from "./serde/attribute-mirrors.js";
import { External, faults, Internal, Own } from "./support.js";

function expectForm(description, value, json) {
  expect(encode(description, value)).toStrictEqual(json);
  expect(decode(description, json)).toStrictEqual(Ok(value));
}

describe("serde()", () => {
  test("gives serde's forms to everything inside, and to nothing around it", () => {
    const inside = serde({ note: option(string), own: array(Own) });
    const Around = defineEnum({ V: [inside, option(Own)] });
    expectForm(Around, Around.V({ note: None(), own: [Own.Rect(1, 2)] }, Some(Own.Dot())), {
      _variant: "V",
      _data: [
        { note: null, own: [{ Rect: [1, 2] }] },
        { _variant: "Some", _data: { _variant: "Dot" } },
      ],
      _arity: 2,
    });
  });

  test.each([
    [{ note: option(string) }, { note: null }, true],
    [{ note: option(string) }, {}, true],
    [option({ id: u8 }), { id: 1 }, true],
    [result(u8, string), { Ok: 1 }, true],
    [Own, "Dot", true],
    [Own, { Label: "a" }, true],
    [Own, "Square", false],
    [option(u8), { _variant: "Some", _data: "" }, false],
  ])(
    "is named by the issue where the input looks like serde's: %#",
    (description, input, isNamed) => {
      expect(faults(description, input)[0].endsWith("wrap the description in serde()")).toBe(
        isNamed,
      );
      expect(decode(serde(description), input).isOk()).toBe(isNamed);
    },
  );
});

test("fields keep their own names in a value, and the input's in a path", () => {
  const value = { user_id: 1, kind: "a", colours_used: 2, tags: [], port: 8080, note: None() };
  expect(decode(rust.Fields, { userId: 1, type: "a", x: 2 })).toStrictEqual(Ok(value));
  expect(encode(rust.Fields, value)).toStrictEqual({
    userId: 1,
    type: "a",
    coloursUsed: 2,
    port: 8080,
  });
  expect(faults(rust.Fields, { userId: 1, type: 1, x: 2, colours: 2 })).toEqual([
    "type: Expected string, got number",
    "colours: The field is given twice",
  ]);
  expect(faults(rust.Strict, { id: 1, other: 1 })).toEqual([
    'other: Unknown field. Expected "id", "ids", "note"',
  ]);
});

test("a default is fresh each time", () => {
  const described = serde({ tags: field(z.unknown(), { default: [[]] }) });
  const [first, second]: any[] = [{}, {}].map((input) => decode(described, input).unwrap());
  first.tags[0].push(1);
  expect(second.tags).toEqual([[]]);
});

test("omittable tells a missing key from null", () => {
  expectForm(rust.Patch, { note: None(), name: None() }, {});
  expectForm(rust.Patch, { note: Some(None()), name: Some("a") }, { note: null, name: "a" });
  expectForm(rust.Patch, { note: Some(Some(1)), name: None() }, { note: 1 });
  expect(faults(rust.Patch, { name: null })).toEqual(["name: Expected string, got null"]);
});

test("a map's keys are text: a number's digits, or a variant's own name", () => {
  const value = {
    by_number: { "-1": true },
    by_id: { "18446744073709551615": null },
    by_size: { ExtraSmall: 1 },
    by_flag: { true: 1 },
  };
  const json = { ...value, by_size: { "extra-small": 1 } };
  expectForm(rust.Maps, value, json);
  expectForm(record(u8, { key: literal(1, "a") }), { 1: 1, a: 2 }, { 1: 1, a: 2 });
  expect(faults(rust.Maps, { ...json, by_number: { 128: true, "01": true } })).toEqual([
    "by_number.128: Invalid key. Expected an integer from -128 to 127, got 128",
    "by_number.01: Invalid key. Expected an integer from -128 to 127, got string",
  ]);
});

describe("flatten", () => {
  const flatten = (description) => field(description, { flatten: true });
  const Order = serde({ id: u8, shape: flatten(External), rest: flatten(record(jsonValue)) });

  test("keeps the value under the field's name", () => {
    expectForm(Order, { id: 1, shape: External.Dot(), rest: { a: 1 } }, { id: 1, Dot: null, a: 1 });
    expect(faults(Order, { id: 1, Circle: {} })).toEqual([
      expect.stringMatching(/^Circle\.radius: /),
    ]);
  });

  test.each(["id", "Label"])("refuses to write the key %s twice", (key) => {
    const value = { id: 1, shape: External.Label("a"), rest: { [key]: 2 } };
    expect(() => encode(Order, value)).toThrow(`value.rest: Another field writes the key "${key}"`);
  });

  test("writes once what a map shares with an internally tagged enum", () => {
    const Both = serde({ shape: flatten(Internal), rest: flatten(record(jsonValue)) });
    expectForm(Both, { shape: Internal.Dot(), rest: { type: "Dot", a: 1 } }, { type: "Dot", a: 1 });
  });

  test("does not take an Option in our own form for None", () => {
    expect(faults({ page: flatten(option({ id: u8 })) }, { id: 1 })).toEqual([
      expect.stringContaining("serde()"),
    ]);
  });
});

test("an untagged enum says why each variant does not fit", () => {
  const Id = defineEnum({ Name: string, User: { id: u8 } }, { tagging: "untagged" });
  expect(faults({ id: Id }, { id: { id: 300 } })).toEqual([
    "id: No variant fits. Name: Expected string, got object; User at id: Expected an integer from 0 to 255, got 300",
  ]);
});

test.each([
  [literal("2.0", 2), "2.0", 1, 'Expected "2.0" or 2, got number'],
  [char, "🦀", "ab", 'Expected one character, got "ab"'],
  [string, "🦀", "\ud83e", "The string has a lone surrogate"],
  [range(u8, { min: 1, max: 999 }), 255, 0, "Expected an integer from 1 to 255, got 0"],
  [range(f64, { max: 1 }), 0.5, 1.5, "Expected a number up to 1, got 1.5"],
  [array(u8, { length: 1 }), [1], [], "Expected 1 elements, got 0"],
  [jsonValue, null, undefined, "Expected JSON, got undefined"],
])("leaf %# checks both ways", (leaf: any, good, bad, message) => {
  expectForm(leaf, good, good);
  expect(faults(leaf, bad)).toEqual([`: ${message}`]);
  expect(() => encode(leaf, bad)).toThrow(message);
});

describe("a faulty definition is a TypeError", () => {
  const loose: any = {
    array,
    codec,
    decode,
    defineEnum,
    field,
    literal,
    range,
    record,
    serde,
    variant,
  };
  const tagged = (variants, options?) =>
    loose.defineEnum(variants, { tagging: { tag: "t" }, ...options });
  const other = variant(null, { other: true });

  test.each<[() => unknown, string]>([
    [() => decode({ id: u8, ...External }, {}), "decode has a schema spread beside the field id"],
    [() => serde({ ...serde({ a: u8 }), at: { x: [u8] } }), "field(…, { flatten: true })"],
    [() => tagged({}, { tagging: { tag: "t", contents: "c" } }), "Unknown option contents"],
    [
      () => tagged({}, { rename_all: "camelCase" }),
      "Unknown option rename_all. Use tagging, renameAll",
    ],
    [() => loose.serde({}, { default: true }), "Unknown option default"],
    [() => loose.field(u8, { skip: true }), "Unknown option skip"],
    [() => loose.variant(null, { flatten: true }), "Unknown option flatten"],
    [() => loose.array(u8, { min: 1 }), "Unknown option min"],
    [() => loose.record(u8, string), "as in record(value, { key })"],
    [() => loose.range(u8, { minimum: 1 }), "Unknown option minimum"],
    [() => loose.decode(u8, 1, { depth: 1 }), "Unknown option depth"],
    [() => decode(u8, 1, { maxDepth: NaN }), "maxDepth needs a number"],
    [() => loose.field(u8, { alias: ["a", 1] }), "alias needs a string"],
    [() => loose.field(u8, { skipSerializingIf: "Option::is_none" }), "needs a function"],
    [() => loose.serde({}, { renameAll: "camel" }), 'renameAll needs one of "lowercase"'],
    [
      () => serde(External, { denyUnknownFields: true }),
      "denyUnknownFields needs an object of fields",
    ],
    [() => field({}, { flatten: true, rename: "a" }), "flatten cannot go with rename"],
    [() => serde({ a: field(u8, { flatten: true }) }), "serde.a is flattened, and needs a struct"],
    [() => serde({ a: u8, b: field(u8, { alias: "a" }) }), 'serde.a and b are both "a"'],
    [() => option(field(u8, { rename: "a" })), "field(), which goes directly in a struct"],
    [() => loose.serde({ a: other }), "variant(), which goes directly in defineEnum"],
    [() => defineEnum({ A: other }), "A has variant(), which needs a tagging"],
    [() => tagged({ A: null, B: variant(null, { alias: "A" }) }), 'A and B are both "A"'],
    [() => tagged({ A: other, B: other }), "A and B are both other"],
    [
      () => tagged({ A: variant({}, { other: true }) }),
      "A is other, so it needs a tag and no payload",
    ],
    [
      () => tagged({ A: variant(u8, { untagged: true }), B: null }),
      "must follow the tagged variants",
    ],
    [
      () => tagged({ A: variant(null, { renameAll: "camelCase" }) }),
      "A has no fields for renameAll",
    ],
    [() => tagged({ A: { kind: field(u8, { rename: "t" }) } }), 'an object without the key "t"'],
    [() => tagged({ A: string }), 'an object without the key "t"'],
    [() => loose.range(string, {}), "range needs a leaf such as u32"],
    [() => range(u8, { min: 256 }), "range has no value from 256 to 255"],
    [() => loose.literal(), "literal needs strings"],
    [() => loose.codec(u8, { decode: String }), "codec needs the functions decode and encode"],
  ])("%#", (action, message) => {
    expect(action).toThrow(TypeError);
    expect(action).toThrow(message);
  });
});
