import fc from "fast-check";
import { Err, None, Ok, Some } from "rusty-enum";
import { expect, test } from "vitest";
import { Job, nestedValues, seeded, thrownBy } from "./support.js";

class Point {
  x = 1;
}

test.each([
  ["Idle", Job.Idle()],
  ["None", None()],
  ['Span(1, "a")', Job.Span(1, "a")],
  ["Batch([1, 2])", Job.Batch([1, 2])],
  ["Ok(Some(2))", Ok(Some(2))],
  ["Ok(undefined)", Ok()],
  ["Ok", Job.Ok()],
  ["Some(Err)", Some(Job.Err())],
  ["Some(undefined)", Job.Some(undefined)],
  ["Maybe(undefined)", Job.Maybe(undefined)],
  ['Log("a\\n\\"b\\"")', Job.Log('a\n"b"')],
  ["Row(null, true, 1, Symbol(s), NaN)", Job.Row(null, true, 1n, Symbol("s"), Number.NaN)],
  ["Run({ pid: 7, next: Some({}) })", Job.Run({ pid: 7, next: Some(Object.create(null)) })],
  ["Ok([[Function], [Function]])", Ok([() => 1, Point])],
  ["Ok(Point { x: 1 })", Ok(new Point())],
  ['Ok(Map [["a", Some(1)]])', Ok(new Map([["a", Some(1)]]))],
  ["Ok(Set [1, 2])", Ok(new Set([1, 2]))],
  ["Ok(Uint8Array [0, 0])", Ok(new Uint8Array(2))],
  ["Err(RangeError: too high)", Err(new RangeError("too high"))],
  ["Ok(https://example.com/)", Ok(new URL("https://example.com"))],
  ["Ok({ $enum: 1 })", Ok({ $enum: 1 })],
])("%s", (text, value) => {
  expect([String(value), `${value}`, [value].join()]).toEqual([text, text, text]);
});

test("what throws when read shows as a question mark", () => {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  const fail = () => {
    throw new Error("unreadable");
  };
  const withGetter = Object.defineProperty({}, "key", { get: fail, enumerable: true });
  const withText = Object.assign(new Point(), { toString: fail });
  expect(String(Job.Row(1, proxy, withGetter, withText, 2))).toBe("Row(1, ?, ?, ?, 2)");
});

test("an iterator in a payload is not used up", () => {
  const items = [1, 2].values();
  String(Ok(items));
  expect([...items]).toEqual([1, 2]);
});

test("depth is bounded, also through a payload's own toString", () => {
  const ring = Job.Node({});
  ring._data.next = ring;
  expect(String(ring)).toBe("Node({ next: Node({ next: Node({ next: Node({ next: … }) }) }) })");

  class Link {
    self = Some(this);
    toString() {
      return `${this.self} ${this.self}`;
    }
  }
  expect(String(Some(new Link()))).toMatch(/^(Some\(){4}… …\)/);
  expect(String(Ok(1))).toBe("Ok(1)");
});

test("length is bounded, and so is the reading", () => {
  let reads = 0;
  const counted = new Proxy(Array(1e9), {
    get(target, key) {
      reads++;
      return target[key];
    },
  });
  const wide = Array.from({ length: 6 }).reduce((inner) => Array(1000).fill(inner), 0);
  for (const payload of ["\n".repeat(1e6), counted, wide, new Error("x".repeat(1e6))]) {
    expect(String(Err(payload))).toMatch(/^Err\(.{996}…$/);
    expect(thrownBy(() => Err(payload).unwrap()).message.length).toBeLessThan(1100);
    expect(thrownBy(() => Err(payload).expect("no config")).message.length).toBeLessThan(1100);
  }
  expect(reads).toBeLessThan(2000);
});

test("any value has a text that starts with its variant", () => {
  const anything = fc.anything({ withMap: true, withSet: true, withNullPrototype: true });
  fc.assert(
    fc.property(nestedValues(anything), (value) => String(value).startsWith(value._variant)),
    seeded,
  );
});
