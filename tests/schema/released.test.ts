// Descriptions that the second release could write mean what they meant there.
import * as today from "rusty-enum/schema";
import { expect, test } from "vitest";
import { z } from "zod";
import * as released from "../runtime/released/a147834/schema.js";
import { damaged } from "./serde/damage.js";

const n = z.number();

/** Each description with some of its JSON. */
function casesFor({ array, defineEnum, lazy, option, record, result }: any): [unknown, unknown][] {
  const fields = { id: n, note: option(z.string()), size: n.default(5), done: result(null, n) };
  const objects = { Dot: null, BigBox: fields, Map: record(n), Wrap: [{ x: n }], Unit: [null] };
  const variants = { ...objects, Pair: [n, option(n)], Empty: [], Maybe: n.optional() };
  const Own = defineEnum(variants);
  const External = defineEnum(
    { ...variants, Own, Box: lazy(() => External) },
    { tagging: "external" },
  );
  const Adjacent = defineEnum(variants, {
    tagging: { tag: "t", content: "c" },
    renameAll: "kebab-case",
  });
  const Internal = defineEnum(
    { ...objects, Inner: lazy(() => External) },
    { tagging: { tag: "type" } },
  );
  const none = { _variant: "None" };
  const inOwnForm = { id: 1, note: none, done: { _variant: "Ok", _data: null } };
  const inSerdeForm = { id: 1, note: null, done: { Err: 1 } };
  return [
    [fields, inOwnForm],
    [
      { ...fields, shapes: array(External) },
      { ...inSerdeForm, shapes: ["Dot"] },
    ],
    [
      array(Own),
      [
        { _variant: "BigBox", _data: inOwnForm },
        { _variant: "Pair", _data: [1, none], _arity: 2 },
        { _variant: "Maybe", _arity: 1 },
        { _variant: "Empty" },
      ],
    ],
    [
      array(External),
      [
        { BigBox: inSerdeForm },
        { Box: { Pair: [1, 2] } },
        { Own: { _variant: "Dot" } },
        { Empty: [] },
        { Unit: null },
      ],
    ],
    [
      array(Adjacent),
      [{ t: "big-box", c: inSerdeForm }, { t: "dot" }, { t: "maybe" }, { t: "map", c: { a: 1 } }],
    ],
    [
      record(Internal),
      {
        a: { type: "BigBox", ...inSerdeForm },
        b: { type: "Inner", Dot: null },
        c: { type: "Unit" },
        d: { type: "Map", x: 1 },
      },
    ],
    [
      [option(option(n)), External],
      [1, "Dot"],
    ],
    [option(option(n)), { _variant: "Some", _data: none }],
  ];
}

/** The value and what is written for it, or the issues, which may now go on to name `serde`. */
function outcome({ decode, encode }: any, description, input) {
  return decode(description, input).match({
    Ok: (value) => JSON.stringify([value, encode(description, value)]),
    Err: (issues) => issues.map(({ path, message }) => [path, message.split(". To read")[0]]),
  });
}

const then = casesFor(released);

test.each(casesFor(today).map((one, index) => [index, ...one]))(
  "description %i reads and writes as it did, whichever release runs it",
  (index: any, description, json) => {
    const [old] = then[index];
    expect(outcome(today, description, json)).toBeTypeOf("string");
    for (const input of [json, ...damaged(json)]) {
      const expected = outcome(released, old, input);
      expect(outcome(today, description, input)).toEqual(expected);
      expect(outcome(today, old, input)).toEqual(expected);
      expect(outcome(released, description, input)).toEqual(expected);
    }
  },
);

test("decodeJson reads an enum that the release described", () => {
  const Old: any = released.defineEnum({ Size: { x: n } }, { tagging: { tag: "t" } });
  expect(`${today.decodeJson(Old, '{"t":"Size","x":1.0}')}`).toBe(`Ok(${Old.Size({ x: 1 })})`);
});
