// The JSON of each tagging. serde/serde.e2e.test.ts holds serde's to serde itself.
import { Enum, Err, None, Ok, revive, Some, toPlain } from "rusty-enum";
import { array, decode, defineEnum, encode, lazy, option, record, result } from "rusty-enum/schema";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { sampleOf, shapeMirrors } from "./serde/mirrors.js";
import { Adjacent, External, faults, Internal, Own } from "./support.js";

const Plain: any = Enum();
const n = z.number();
const external = { tagging: "external" } as const;

function expectForm(description, value, json) {
  expect(encode(description, value)).toStrictEqual(json);
  expect(decode(description, json)).toStrictEqual(Ok(value));
}

test.each([
  [Own.Dot(), { _variant: "Dot" }, "Dot", { t: "Dot" }],
  [
    Own.Circle({ radius: 1 }),
    { _variant: "Circle", _data: { radius: 1 } },
    { Circle: { radius: 1 } },
    { t: "Circle", c: { radius: 1 } },
  ],
  [
    Own.Rect(1, 2),
    { _variant: "Rect", _data: [1, 2], _arity: 2 },
    { Rect: [1, 2] },
    { t: "Rect", c: [1, 2] },
  ],
  [Own.Label("a"), { _variant: "Label", _data: "a" }, { Label: "a" }, { t: "Label", c: "a" }],
])("%s in our form, external and adjacent", (value, ...forms) => {
  for (const [index, Shape] of [Own, External, Adjacent].entries()) {
    expectForm(Shape, value, forms[index]);
  }
});

test("an internal tag stands beside the payload's keys", () => {
  const Outer = defineEnum(
    { Map: record(n), Inner: lazy(() => External), Strict: z.strictObject({ x: n }), Unit: [null] },
    { tagging: { tag: "type" } },
  );
  expectForm(Internal, Internal.Dot(), { type: "Dot" });
  expectForm(Internal, Internal.Circle({ radius: 1 }), { type: "Circle", radius: 1 });
  expectForm(Outer, Outer.Map({ a: 1 }), { type: "Map", a: 1 });
  expectForm(Outer, Outer.Inner(External.Dot()), { type: "Inner", Dot: null });
  expectForm(Outer, Outer.Strict({ x: 1 }), { type: "Strict", x: 1 });
  expectForm(Outer, Outer.Unit(null), { type: "Unit" });
});

test.each([
  ["lowercase", "httperror"],
  ["UPPERCASE", "HTTPERROR"],
  ["PascalCase", "HTTPError"],
  ["camelCase", "hTTPError"],
  ["snake_case", "h_t_t_p_error"],
  ["SCREAMING_SNAKE_CASE", "H_T_T_P_ERROR"],
  ["kebab-case", "h-t-t-p-error"],
  ["SCREAMING-KEBAB-CASE", "H-T-T-P-ERROR"],
] as const)("%s gives %s, and leaves fields alone", (renameAll, label) => {
  const Fault = defineEnum({ HTTPError: { status_code: n } }, { ...external, renameAll });
  expectForm(Fault, Fault.HTTPError({ status_code: 404 }), { [label]: { status_code: 404 } });
});

test.each(Object.entries(shapeMirrors))("%s: generated values round-trip", (_, mirror) => {
  for (const value of sampleOf(mirror.values, 200)) {
    const text = JSON.stringify(encode(mirror.description, value));
    expect(decode(mirror.description, JSON.parse(text))).toEqual(Ok(value));
  }
});

describe("our own form", () => {
  const Job = defineEnum({
    Maybe: n.optional(),
    Batch: array(n),
    Pair: z.tuple([n, n]),
    Empty: [],
    Nested: [option(Own), result(z.void(), record(option(n)))],
  });

  test.each([
    Job.Maybe(undefined),
    Job.Maybe(1),
    Job.Batch([1, 2]),
    Job.Pair([1, 2]),
    Job.Empty(),
    Job.Nested(None(), Ok()),
    Job.Nested(Some(Own.Rect(1, 2)), Err({ a: Some(1), b: None() })),
  ])("of %s is what JSON.stringify writes and revive reads", (value) => {
    const json = JSON.parse(JSON.stringify(value));
    expectForm(Job, value, json);
    expect(revive(json)).toStrictEqual(value);
    for (const input of [value, structuredClone(value), toPlain(value)]) {
      expect(decode(Job, input)).toStrictEqual(Ok(value));
      expect(encode(Job, input as any)).toStrictEqual(json);
    }
  });
});

describe("option and result", () => {
  const fields = { note: option(n), outcome: result(null, n) };

  test("take serde's form inside a serde enum", () => {
    const E = defineEnum({ V: fields }, external);
    expectForm(E, E.V({ note: Some(0), outcome: Ok(null) }), {
      V: { note: 0, outcome: { Ok: null } },
    });
    const none = E.V({ note: None(), outcome: Err(1) });
    expectForm(E, none, { V: { note: null, outcome: { Err: 1 } } });
    expect(decode(E, { V: { outcome: { Err: 1 } } })).toStrictEqual(Ok(none));
  });

  test("follow the nearest enum, before and after another", () => {
    const shared = option(n);
    const Inner = defineEnum({ In: shared });
    const Outer = defineEnum({ Out: [shared, Inner, shared] }, external);
    expectForm(Outer, Outer.Out(Some(1), Inner.In(Some(2)), Some(3)), {
      Out: [1, { _variant: "In", _data: { _variant: "Some", _data: 2 } }, 3],
    });
    const Around = defineEnum({ V: [External, option(External)] });
    expect(encode(Around, Around.V(External.Dot(), None()))).toStrictEqual({
      _variant: "V",
      _data: ["Dot", { _variant: "None" }],
      _arity: 2,
    });
  });

  test("with no enum around them, follow the enums described with them", () => {
    expectForm(result(n, External), Err(External.Dot()), { Err: "Dot" });
    expectForm(array(option(lazy(() => External))), [None(), Some(External.Dot())], [null, "Dot"]);
    const page = { shapes: array(External), next: option(n) };
    expectForm(page, { shapes: [], next: None() }, { shapes: [], next: null });
    expectForm(option(n), Some(1), { _variant: "Some", _data: 1 });
    expectForm(option(Own), None(), { _variant: "None" });
  });
});

test("lazy describes a struct that holds itself, even through a function", () => {
  const Folder = lazy(() => ({ children: array(Folder) }));
  const folder = () => lazy(() => ({ children: array(folder()) }));
  const tree = { children: [{ children: [] }] };
  expectForm(Folder, tree, tree);
  expectForm(folder(), tree, tree);
});

test("a fault inside lazy is named when it is reached", () => {
  const E = defineEnum({ V: lazy(() => undefined as any) }, external);
  expect(faults(E, { V: 1 })).toEqual([": TypeError: lazy needs a Standard Schema, got undefined"]);
});

test("a struct drops unknown keys, and leaves out what is undefined", () => {
  const fields = { id: n, note: n.optional(), size: n.default(5) };
  expect(decode(fields, { id: 1, extra: 2 })).toStrictEqual(Ok({ id: 1, size: 5 }));
  expect(encode(fields, { id: 1, note: undefined, size: 5 })).toStrictEqual({ id: 1, size: 5 });
});

test("an undefined payload leaves no hole in serde's forms", () => {
  const variants = { V: n.nullish() };
  const value = Plain.V(undefined);
  expect(encode(defineEnum(variants, external), value)).toStrictEqual({ V: null });
  expectForm(defineEnum(variants, { tagging: { tag: "t", content: "c" } }), value, { t: "V" });
});

describe("encode refuses what it cannot write, and says where", () => {
  const Tagged: any = defineEnum({ Map: record(n), Any: z.any() }, { tagging: { tag: "type" } });
  const besideTag = (name) =>
    `value: Under an internal tag, ${name} needs an object without the key "type"`;

  test.each([
    [array(Internal), [Plain.Rect(1, 2)], 'value.0._variant: Expected one of the variants "Dot"'],
    [External, Plain.Label("a", 0, ["a"]), "value._arity: Expected 1"],
    [External, "Dot", "value: Expected object, got string"],
    [{ note: option(External) }, { note: null }, "value.note: Expected object, got null"],
    [record(n), new Map([["a", 1]]), "value: Expected plain object, got instance"],
    [Tagged, Tagged.Map({ type: 1 }), besideTag("Map")],
    [Tagged, Tagged.Any("text"), besideTag("Any")],
    [Tagged, Tagged.Any([1]), besideTag("Any")],
    [Tagged, Tagged.Any(new Date()), besideTag("Any")],
  ])("%#", (description, value, message) => {
    expect(() => encode(description, value)).toThrow(TypeError);
    expect(() => encode(description, value)).toThrow(`Cannot encode ${message}`);
  });
});
