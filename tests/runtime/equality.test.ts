import { runInNewContext } from "node:vm";
import fc from "fast-check";
import { Err, equals, keyOf, None, Ok, Some, toPlain } from "rusty-enum";
import { describe, expect, test } from "vitest";
import { reactive } from "vue";
import * as first from "./released/1.0.0.js";
import { distinctValues, Job, nestedValues, seeded } from "./support.js";

class Point {
  x = 1;
}

/** The members of a group are equal, and no two of different groups are. */
const groups = () => [
  ...distinctValues().map((value) => [value, toPlain(value), structuredClone(value)]),
  [Ok(), { _variant: "Ok" }, { _variant: "Ok", _arity: 1 }, first.Ok(), Job.Ok()],
  [{ _variant: "Ok", _data: 1, more: 1 }],
  [{ _variant: "Span", _data: [1], _arity: 2 }],
  [0, -0],
  [Number.NaN],
  [Some(Number.NaN), reactive(Some(Number.NaN))],
  ...[1, 1n, "1", "1n", true, "true", null, undefined, "", "\ud800", "\ud801"].map((leaf) => [
    leaf,
  ]),
  [[undefined], Array(1)],
  [["a,b"]],
  [["a", "b"]],
  [["a"], runInNewContext('["a"]')],
  [{ a: 1, b: 2 }, { b: 2, a: 1 }, Object.assign(Object.create(null), { a: 1, b: 2 })],
  [{ a: 2, b: 1 }, runInNewContext("({ a: 2, b: 1 })")],
  [{ a: undefined }, Object.defineProperty({ a: undefined }, Symbol(), { value: 1 })],
  [JSON.parse('{ "__proto__": 1 }')],
  [new Date(0), runInNewContext("new Date(0)")],
  [new Date(1)],
  [new Date(Number.NaN)],
  [new Set()],
  [new Map()],
  [new Set([1, Some(2)]), new Set([Some(2), 1]), reactive(new Set([1, Some(2)]))],
  [new Set([Some(1), Some(1), Some(2)])],
  [new Set([Some(1), Some(2), Some(2)])],
  [new Set([[1, 2]])],
  [new Map([[1, 2]])],
  [new Map().set(Job.A(), 1).set(Job.B(), 2), new Map().set(Job.B(), 2).set(Job.A(), 1)],
  [new Map().set(Job.A(), 2).set(Job.B(), 1)],
  [Uint8Array.of(1), Buffer.of(1)],
  [Int8Array.of(1)],
  [Float64Array.of(Number.NaN)],
  [[1]],
];

const numbered = () => groups().flatMap((group, index) => group.map((input) => [index, input]));

test.each([
  ["equals", equals],
  ["keyOf", (a, b) => keyOf(a) === keyOf(b)],
])("%s tells the groups apart", (_, same) => {
  const others = numbered();
  const wrong = numbered().flatMap(([i, a]) =>
    others.filter(([j, b]) => same(a, b) !== (i === j)).map(([, b]) => [a, b]),
  );
  expect(wrong).toEqual([]);
});

test("two keys are the same exactly when equals holds", () => {
  const small = fc.constantFrom(0, 1, "0", undefined);
  const items = fc.array(fc.oneof(small, small.map(Some), fc.array(small, { maxLength: 1 })), {
    maxLength: 3,
  });
  const sets = fc
    .array(
      items.map((list) => new Set(list)),
      { maxLength: 2 },
    )
    .map((list) => new Set(list));
  const any = fc.oneof(sets, nestedValues(fc.oneof(small, sets)));
  let equalPairs = 0;
  fc.assert(
    fc.property(fc.array(any, { minLength: 6, maxLength: 6 }), (inputs) => {
      for (const a of inputs) {
        expect(equals(a, structuredClone(a))).toBe(true);
        for (const b of inputs) {
          expect(equals(a, b)).toBe(keyOf(a) === keyOf(b));
          if (a !== b && equals(a, b)) equalPairs++;
        }
      }
    }),
    { ...seeded, numRuns: 100 },
  );
  expect(equalPairs).toBeGreaterThan(20);
});

test.each([
  ["an instance of Point", () => new Point()],
  ["an instance of Error", () => new Error("x")],
  ["an instance of RegExp", () => /x/],
  ["an instance of DataView", () => new DataView(new ArrayBuffer(1))],
  ["a function", () => () => {}],
  ["a symbol", () => Symbol("s")],
])("%s equals only itself, and has no key", (name, make) => {
  const one = make();
  expect(equals(Err(new Set([one])), Err(new Set([one])))).toBe(true);
  expect(equals(Err(one), Err(make()))).toBe(false);
  expect(() => keyOf(Err([one]))).toThrow(TypeError);
  expect(() => keyOf(Err([one]))).toThrow(`keyOf cannot make a key of ${name}`);
});

test("a record's symbol keys count", () => {
  const [a, b] = [Symbol(), Symbol()];
  expect(equals({ [a]: [1], [b]: 2, c: 3 }, { c: 3, [b]: 2, [a]: [1] })).toBe(true);
  expect([{ [a]: 2 }, { [b]: 1 }, {}].filter((other) => equals({ [a]: 1 }, other))).toEqual([]);
  expect(() => keyOf({ [a]: 1 })).toThrow("a symbol");
});

describe("cycles", () => {
  const ring = (link, ...labels) => {
    const nodes = labels.map((label) => ({ label }));
    nodes.forEach((node, index) => {
      node.next = link(nodes[(index + 1) % nodes.length]);
    });
    return nodes[0];
  };

  test.each([Some, (next) => new Set([next, None()])])("compare as they unroll (%#)", (link) => {
    expect(equals(ring(link, 1, 2), ring(link, 1, 2, 1, 2))).toBe(true);
    expect(equals(ring(link, 1, 2), ring(link, 1, 2, 1, 3))).toBe(false);
    expect(() => keyOf(ring(link, 1))).toThrow(new TypeError("keyOf cannot make a key of a cycle"));
  });

  test("what a wrong pairing in a Set assumed does not outlive it", () => {
    // `inner` is compared first, and agrees only for as long as the nodes are assumed to.
    const node = (label) => {
      const made = { inner: {}, label: new Set([label]) };
      made.inner.back = made;
      return made;
    };
    const [a1, a2, b1, b2] = [1, 2, 1, 2].map(node);
    expect(equals([new Set([a1, a2]), a1.inner], [new Set([b2, b1]), b1.inner])).toBe(true);
    expect(equals([new Set([a1, a2]), a1.inner], [new Set([b2, b1]), b2.inner])).toBe(false);
  });
});

describe("large input", () => {
  const nest = (depth, link, last) =>
    Array.from({ length: depth }).reduce((inner) => link(inner), last);

  test.each([Some, (inner) => new Set([inner, []])])("may be of any depth (%#)", (link) => {
    const [a, b, c] = [1, 1, 2].map((last) => nest(15_000, link, last));
    expect([equals(a, b), equals(a, c)]).toEqual([true, false]);
    expect([keyOf(a) === keyOf(b), keyOf(a) === keyOf(c)]).toEqual([true, false]);
  });

  test("shared parts are compared once, and a key that they blow up is refused", () => {
    const doubled = () => nest(80, (inner) => Job.Fork(inner, inner), 0);
    expect(equals(doubled(), doubled())).toBe(true);
    expect(() => keyOf(doubled())).toThrow("more than 16000000 characters");
  });

  test("a Set in another order is not searched item by item", () => {
    let reads = 0;
    const item = (_, id) => ({
      get id() {
        reads++;
        return id;
      },
    });
    const items = () => Array.from({ length: 1000 }, item);
    expect(equals(new Set(items()), new Set(items().reverse()))).toBe(true);
    expect(reads).toBeLessThan(5000);
  });
});

test("unit variants are new objects, so each can key a WeakMap", () => {
  expect(new Set([Job.Idle(), Job.Idle(), None(), None()]).size).toBe(4);
});
