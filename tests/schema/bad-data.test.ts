import fc from "fast-check";
import { Ok } from "rusty-enum";
import { array, decode, defineEnum, encode, lazy, option, record, result } from "rusty-enum/schema";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { damaged } from "./serde/damage.js";
import { sampleOf, shapeMirrors } from "./serde/mirrors.js";
import { Adjacent, External, faults, Internal, leaf, Own, pathsOf } from "./support.js";

const n = z.number();
const external = { tagging: "external" } as const;
const oneOf = 'Expected one of the variants "Dot", "Circle", "Rect", "Label"';

test.each([
  [External, "Square", `: ${oneOf}, got "Square"`],
  [External, { Square: 1 }, `: ${oneOf}, got "Square"`],
  [External, {}, `: ${oneOf}, got undefined`],
  [External, null, `: ${oneOf}, got null`],
  [External, ["Dot"], `: ${oneOf}, got array`],
  [External, "Rect", ": Expected object, got string"],
  [External, { Dot: null, Label: "a" }, ": Expected one key, got 2"],
  [External, { Dot: 1 }, "Dot: Expected null, got number"],
  [External, { Rect: [1, 2, 3] }, "Rect: Expected 2 elements, got 3"],
  [External, { Rect: { 0: 1, 1: 2, length: 2 } }, "Rect: Expected array, got object"],
  [Adjacent, { t: "Square" }, `t: ${oneOf}, got "Square"`],
  [Adjacent, { t: ["Dot"] }, `t: ${oneOf}, got array`],
  [Adjacent, { t: "Circle" }, "c: Expected object, got undefined"],
  [Adjacent, { t: "Dot", c: 0 }, "c: Expected null, got number"],
  [Internal, { radius: 1 }, 'type: Expected one of the variants "Dot", "Circle", got undefined'],
  [Internal, "Dot", ": Expected object, got string"],
  [Own, { _variant: "Square" }, `_variant: ${oneOf}, got "Square"`],
  [Own, { _variant: "Dot", _data: 1 }, "_data: Expected undefined, got number"],
  [Own, { _variant: "Dot", _arity: 1 }, "_arity: Expected 0"],
  [Own, { _variant: "Rect", _data: [1, 2] }, "_arity: Expected 2"],
  [Own, { _variant: "Label", _data: "a", _arity: 2 }, "_arity: Expected 1"],
  [record(n), [1], ": Expected object, got array"],
  [record(n), new Date(), ": Expected plain object, got instance"],
])("%#: %j", (description, input, fault) => {
  expect(faults(description, input)).toEqual([fault]);
});

test("an unknown variant's message and path use the input's spelling", () => {
  const Job = defineEnum({ NotFound: n }, { ...external, renameAll: "snake_case" });
  expect(faults(Job, { NotFound: 1 })).toEqual([
    ': Expected one of the variants "not_found", got "NotFound"',
  ]);
  expect(pathsOf(Job, { not_found: "" })).toEqual([["not_found"]]);
});

test("every fault is listed, with its path in the input", () => {
  const description = {
    own: Own,
    list: array(option(External)),
    map: record(result(Adjacent, Internal)),
    holes: array(n),
  };
  const input = {
    own: { _variant: "Rect", _data: [1, "2"], _arity: 2 },
    list: [null, { Rect: ["1", "2"] }],
    map: { a: { Ok: { t: "Circle", c: {} } }, b: { Err: { type: "Circle" } } },
    holes: Array(1),
  };
  expect(pathsOf(description, input)).toEqual([
    ["own", "_data", 1],
    ["list", 1, "Rect", 0],
    ["list", 1, "Rect", 1],
    ["map", "a", "Ok", "c", "radius"],
    ["map", "b", "Err", "radius"],
    ["holes", 0],
  ]);
});

describe.each(["__proto__", "constructor", "toString", "hasOwnProperty"])("the key %s", (key) => {
  const roundTrip = (description, text) => {
    const value = decode(description, JSON.parse(text)).unwrap();
    expect(JSON.stringify(encode(description, value))).toBe(text);
    return value as any;
  };

  test("is data in a record and in a struct", () => {
    for (const description of [record({ x: n }), { [key]: { x: n } }]) {
      const value = roundTrip(description, `{"${key}":{"x":1}}`);
      expect(Object.entries(value)).toEqual([[key, { x: 1 }]]);
      expect(Object.getPrototypeOf(value)).toBe(Object.prototype);
    }
  });

  test("is missing when the input only inherits it", () => {
    expect(Object.keys(decode({ [key]: z.unknown() }, {}).unwrap())).toEqual([]);
  });

  test("is a variant only if declared", () => {
    expect(faults(External, { [key]: null })).toEqual([`: ${oneOf}, got "${key}"`]);
    expect(faults(Own, { _variant: key })).toEqual([`_variant: ${oneOf}, got "${key}"`]);
    const Declared: any = defineEnum({ [key]: n }, external);
    expect(roundTrip(Declared, `{"${key}":1}`).match({ [key]: (x) => x })).toBe(1);
    expect(Declared[key](1)._variant).toBe(key);
  });

  test("can be a tag, a content key, or stand beside a tag", () => {
    const tagged = (tagging) => defineEnum({ V: record(n) }, { tagging });
    roundTrip(tagged({ tag: key }), `{"${key}":"V","a":1}`);
    roundTrip(tagged({ tag: "t" }), `{"t":"V","${key}":1}`);
    roundTrip(tagged({ tag: "t", content: key }), `{"t":"V","${key}":{"a":1}}`);
    expect(pathsOf(tagged({ tag: key }), {})).toEqual([[key]]);
    expect(pathsOf(tagged({ tag: "t", content: key }), { t: "V" })).toEqual([[key]]);
  });
});

describe("limits", () => {
  const nested = (depth, wrap, core) => Array(depth).fill(0).reduce(wrap, core);
  const Serde = defineEnum({ End: null, Box: lazy(() => Serde) }, external);
  const Ours = defineEnum({ End: null, Box: lazy(() => Ours) });

  test.each([
    [127, Serde, (depth) => nested(depth, (Box) => ({ Box }), "End")],
    [512, Ours, (depth) => nested(depth - 1, Ours.Box, Ours.End())],
  ])("nesting past %i levels is an issue", (limit, description, ofDepth) => {
    expect(decode(description, ofDepth(limit)).isOk()).toBe(true);
    for (const depth of [limit + 1, 100_000]) {
      const [issue, ...others] = decode(description, ofDepth(depth)).unwrapErr();
      expect([issue.message, issue.path.length, others]).toEqual([
        `Nested deeper than ${limit} levels`,
        limit,
        [],
      ]);
    }
  });

  test("a cycle ends, however it branches", () => {
    const Tree = lazy(() => ({ left: Tree, right: Tree }));
    const cycle: any = {};
    Object.assign(cycle, { left: cycle, right: cycle });
    const messages = decode(Tree, cycle)
      .unwrapErr()
      .map(({ message }) => message);
    expect(new Set(messages)).toEqual(new Set(["Nested deeper than 512 levels"]));
    expect(() => encode(Tree, cycle)).toThrow("Nested deeper than 512 levels");
  });

  test("the first 1,000 issues are kept", () => {
    const paths = pathsOf(array(External), Array(200_000).fill(0));
    expect(paths).toEqual(Array.from({ length: 1000 }, (_, index) => [index]));
  });

  test.each([true, false])("each leaf runs once, valid or not (%s)", (valid) => {
    let calls = 0;
    const counted = leaf((value) => {
      calls++;
      return valid ? { value } : { issues: [{ message: "no" }] };
    });
    const Chain = defineEnum(
      { Link: { a: counted, next: option(lazy(() => Chain)) } },
      { tagging: { tag: "type" } },
    );
    const chain = nested(100, (next) => ({ type: "Link", a: 1, next }), null);
    expect([decode(Chain, chain).isOk(), calls]).toEqual([valid, 100]);
  });
});

describe("decode never throws", () => {
  const descriptions = [Own, ...Object.values(shapeMirrors).map((mirror) => mirror.description)];

  // Whatever is thrown inside becomes an issue that starts with the error's name.
  const expectNothingThrown = (description, input) => {
    const issues = decode(description, input).err().unwrapOr([]);
    expect(issues.filter(({ message }) => /^\w*Error/.test(message))).toEqual([]);
  };

  test("on anything at all", () => {
    const anything = fc.anything({
      key: fc.constantFrom("_variant", "_data", "_arity", "type", "t", "c", "Pair", "toString"),
      values: [fc.constantFrom("Rect", "Pair", "Map", 2, null, undefined, 1n, Symbol(), () => {})],
      withMap: true,
      withNullPrototype: true,
      withSparseArray: true,
    });
    for (const input of sampleOf(anything, 1000)) {
      for (const description of descriptions) expectNothingThrown(description, input);
    }
  });

  test("on damaged JSON", () => {
    for (const { description, values } of Object.values(shapeMirrors)) {
      for (const value of sampleOf(values, 20)) {
        for (const input of damaged(encode(description, value))) {
          expectNothingThrown(description, input);
        }
      }
    }
  });

  test("on a getter that throws", () => {
    const input = {
      get Label() {
        throw new Error("no");
      },
    };
    expect(faults(External, input)).toEqual([": Error: no"]);
  });
});

test("decode changes nothing in its input", () => {
  const input = Object.freeze([Object.freeze({ type: "Map", a: 1 })]);
  const Tagged = defineEnum({ Map: record(n) }, { tagging: { tag: "type" } });
  expect(decode(array(Tagged), input)).toStrictEqual(Ok([Tagged.Map({ a: 1 })]));
});
