import fc from "fast-check";
import { Ok } from "rusty-enum";
import {
  array,
  decode,
  defineEnum,
  encode,
  field,
  lazy,
  option,
  record,
  result,
  serde,
} from "rusty-enum/schema";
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

test("a long list of variants ends in a count", () => {
  const names = Array.from({ length: 500 }, (_, index) => [`V${index}`, null]);
  const [fault] = faults(defineEnum(Object.fromEntries(names), external), "W");
  expect(fault).toMatch(/"V18", "V19" and 480 more, got "W"$/);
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
  const Maps = record(lazy(() => Maps));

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

  test.each([
    ["a long key over many faults", record(array(n)), { ["k".repeat(1e5)]: Array(1000).fill("") }],
    ["a long variant", External, "é".repeat(1e6)],
    [
      "a leaf that echoes its input",
      array(leaf((message) => ({ issues: [{ message }] }))),
      Array(1000).fill("語\0".repeat(1e4)),
    ],
    ["long keys, nested", Maps, nested(500, (inner) => ({ ["\0".repeat(1000)]: inner, b: 0 }), 0)],
  ])("the issues of %s stay under a megabyte", (_, description: any, input) => {
    const issues = decode(description, input).unwrapErr();
    expect(issues.length).toBeGreaterThan(0);
    expect(Buffer.byteLength(JSON.stringify(issues))).toBeLessThan(1e6);
  });

  test("a message escapes what would reorder or break a line", () => {
    expect(faults(External, "a\u202e\n\x85")).toEqual([`: ${oneOf}, got "a\\u202e\\n\\u0085"`]);
    expect(() => encode(record(null), { "\u202e\n": 1 } as any)).toThrow("value.\\u202e\\n: ");
  });

  test("a vast array of holes gives its first issues", () => {
    expect(pathsOf(array(n), new Array(1e8))).toHaveLength(1000);
  });

  describe("encode writes exactly as deep as decode reads", () => {
    const Sum = defineEnum({ Term: n, Add: [lazy(() => Sum), n] }, external);
    const List = serde({ next: option(lazy(() => List)) });
    const Tree = defineEnum(
      { Leaf: null, Node: { inner: lazy(() => Tree) } },
      { tagging: { tag: "t" } },
    );
    const Flat = serde({ all: field({ next: option(lazy(() => Flat)) }, { flatten: true }) });

    test.each([
      [Sum, 63, (sum) => ({ Add: [sum, 1] }), { Term: 1 }],
      [Serde, 127, (Box) => ({ Box }), "End"],
      [List, 127, (next) => ({ next }), null],
      [Tree, 126, (inner) => ({ t: "Node", inner }), { t: "Leaf" }],
      [Flat, 127, (next) => ({ next }), null],
    ])("%#", (description: any, most, wrap, core) => {
      const [fits, tooDeep] = [most, most + 1].map((depth) => nested(depth, wrap, core));
      expect(encode(description, decode(description, fits).unwrap())).toEqual(fits);
      expect(decode(description, tooDeep).isErr()).toBe(true);

      const limits = { maxDepth: 200 };
      const value = decode(description, tooDeep, limits).unwrap();
      expect(() => encode(description, value)).toThrow("Nested deeper than 127 levels");
      expect(encode(description, value, limits)).toEqual(tooDeep);
      expect(description["~standard"].validate(tooDeep, { libraryOptions: limits })).toEqual({
        value,
      });
    });
  });

  test.each(["directly", "flattened"])("an untagged enum that holds itself %s is linear", (how) => {
    let calls = 0;
    const refusing = leaf(() => ({ issues: [{ message: `call ${++calls}` }] }));
    const next = option(lazy(() => Node));
    const Kind = defineEnum({ A: { next, a: refusing }, B: { next } }, { tagging: "untagged" });
    const Node: any = how === "directly" ? Kind : serde({ kind: field(Kind, { flatten: true }) });
    expect([
      decode(
        Node,
        nested(20, (next) => ({ next }), null),
      ).isOk(),
      calls,
    ]).toEqual([true, 20]);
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
