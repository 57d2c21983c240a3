import { runInNewContext } from "node:vm";
import fc from "fast-check";
import { createContext, createElement, memo } from "react";
import { match, Ok, revive, Some, toPlain } from "rusty-enum";
import { describe, expect, test } from "vitest";
import { h } from "vue";
import { Job, nestedValues, seeded } from "./support.js";

const jsonLeaf = fc.oneof(fc.constantFrom(null, 0, "", false), fc.integer(), fc.string());
const cloneLeaf = fc.oneof(
  jsonLeaf,
  fc.constantFrom(undefined, Number.NaN, -0),
  fc.bigInt(),
  fc.date({ noInvalidDate: true }),
);
const throughJson = (value) => JSON.parse(JSON.stringify(value));

describe("round trips", () => {
  test.each([
    ["JSON", jsonLeaf, throughJson],
    ["toPlain and JSON", jsonLeaf, (value) => throughJson(toPlain(value))],
    ["structuredClone", cloneLeaf, structuredClone],
    ["toPlain", cloneLeaf, toPlain],
    ["nothing", cloneLeaf, (value) => value],
  ])("through %s", (_, leaf, send) => {
    const argsOf = (value) => match(value, { [value._variant]: (...args) => args });
    fc.assert(
      fc.property(nestedValues(leaf), (value) => {
        const sent = send(value);
        expect(revive(sent)).toStrictEqual(value);
        expect(revive(argsOf(sent))).toStrictEqual(argsOf(value));
      }),
      seeded,
    );
  });
});

describe.each([
  ["toPlain", toPlain, (value) => value],
  ["revive", revive, toPlain],
])("%s", (_, convert, prepare) => {
  test("passes instances and primitives through", () => {
    class Money {}
    const others = [new Date(), new Map([[1, Ok(1)]]), new Money(), new Error(), () => 1, 1n, null];
    const payload = convert(prepare(Ok(others)))._data;
    for (const [index, other] of others.entries()) {
      expect(payload[index]).toBe(other);
      expect(convert(other)).toBe(other);
    }
  });

  test("keeps an array's own properties", () => {
    const page = Object.assign([1, 2], { total: 9, next: Some(3) });
    const copy = convert(prepare(page));
    expect([[...copy], copy.total, copy.next]).toStrictEqual([[1, 2], 9, convert(Some(3))]);
  });

  test("keeps an array's holes, and its own `__proto__` and `slice` as data", () => {
    const odd = Object.assign(Array(2), { 1: prepare(Some(1)), slice: 0 });
    Object.defineProperty(odd, "__proto__", { value: prepare(Some(2)), enumerable: true });
    const copy = convert(odd);
    expect(Object.getPrototypeOf(copy)).toBe(Array.prototype);
    expect(Object.entries(copy)).toStrictEqual([
      ["1", convert(Some(1))],
      ["slice", 0],
      ["__proto__", convert(Some(2))],
    ]);
    const balanced = Object.assign(Array(1), { total: 9 });
    expect(Object.entries(convert(balanced))).toEqual([["total", 9]]);
  });

  test("passes through the plain objects whose identity matters", () => {
    const element = createElement("p");
    for (const kept of [element, createContext(0), memo(() => element), h("p"), Math]) {
      expect(convert(prepare(Ok({ kept })))._data.kept).toBe(kept);
    }
    const data = { $$typeof: "text", inner: prepare(Some(1)) };
    expect(convert(data).inner).toStrictEqual(convert(Some(1)));
  });

  test("changes nothing in its input", () => {
    const input = prepare({ list: [Ok({ inner: Some(1) })] });
    const [item] = input.list;
    const { inner } = item._data;
    convert(input);
    expect(input.list[0]).toBe(item);
    expect(item._data.inner).toBe(inner);
  });

  test("is not limited by the call stack", () => {
    let value = Job.Nil();
    for (let depth = 0; depth < 50_000; depth++) value = Job.Cons(depth, { next: [value] });
    let copy = convert(prepare(value));
    let depth = 0;
    for (; copy._variant === "Cons"; depth++) copy = copy._data[1].next[0];
    expect([depth, copy]).toStrictEqual([50_000, convert(Job.Nil())]);
  });

  test("keeps cycles and shared parts", () => {
    const shared = Some(1);
    const ring = Job.Node({ left: shared, right: shared });
    ring._data.self = ring;
    const copy = convert(prepare(ring));
    expect(copy._data.self).toBe(copy);
    expect(copy._data.left).toBe(copy._data.right);
  });

  test("treats `__proto__` as data", () => {
    const copy = convert(prepare({ ["__proto__"]: Some(1) }));
    expect(Object.getPrototypeOf(copy)).toBe(Object.prototype);
    expect(Object.entries(copy)).toStrictEqual([["__proto__", convert(Some(1))]]);
  });

  test("enters objects without a prototype or from another realm", () => {
    const inner = prepare(Some(1));
    const foreign = runInNewContext("({ inner })", { inner });
    for (const holder of [Object.assign(Object.create(null), { inner }), foreign]) {
      expect(convert(holder)).toStrictEqual({ inner: convert(Some(1)) });
    }
  });
});

test("revive leaves an object with further keys as it is, and goes on inside", () => {
  const row = { _variant: "Log", id: 7, _data: { _variant: "Some", _data: 1 } };
  expect(revive(row)).toStrictEqual({ _variant: "Log", id: 7, _data: Some(1) });
});

test("revive refuses an _arity that does not fit", () => {
  expect(() => revive([{ _variant: "Span", _data: [1], _arity: 2 }])).toThrow(
    new TypeError("The _arity of Span does not fit its _data"),
  );
});

test("variant names from outside grow no cache", () => {
  const caches = [Object.getPrototypeOf(Job), Object.getPrototypeOf(Job.Idle())];
  const sizes = () => caches.map((cache) => Reflect.ownKeys(cache).length);
  const before = sizes();
  for (let index = 0; index < 100; index++) {
    const form = { _variant: `isOutside${index}`, _data: index };
    toPlain(revive(form)).toString();
    match(form, { _() {} });
    match.open(form);
  }
  expect(sizes()).toEqual(before);
  Job.Inside().isInside();
  expect(sizes()).toEqual(before.map((size) => size + 1));
});
