// A struct or a tagged enum that is used often gets generated code, which must behave the same.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import {
  array,
  decode,
  decodeJson,
  defineEnum,
  encode,
  field,
  lazy,
  option,
  u8,
  variant,
} from "rusty-enum/schema";
import { afterEach, expect, test, vi } from "vitest";
import { z } from "zod";
import { damaged } from "./serde/damage.js";
import { External, leaf } from "./support.js";

afterEach(() => {
  vi.unstubAllGlobals();
});

/** Uses `description` until it is hot, and gives the number of functions generated meanwhile. */
function heat(description, input, uses = 1000) {
  const generate = vi.fn(Function);
  vi.stubGlobal("Function", generate);
  decode(array(description), Array(uses).fill(input)).unwrap();
  vi.unstubAllGlobals();
  return generate.mock.results.filter(({ type }) => type === "return").length;
}

const awkward = ['"];throw 1;//', "\\", "a\nb\u2028", "`${", "", "0", "v", "\ud800"];

test("a hot struct gives the same values and issues as a cold one", () => {
  const fields = {
    note: z.string().optional(),
    inner: { pair: [z.number(), option(External)] },
    ...Object.fromEntries(awkward.map((key) => [key, z.number()])),
  };
  const valid = {
    note: "a",
    inner: { pair: [1, "Dot"] },
    ...Object.fromEntries(awkward.map((key) => [key, 1])),
  };
  const hot = lazy(() => fields);
  expect(heat(hot, valid)).toBe(2);
  // As a bare description, `fields` gets a fresh codec at each call.
  for (const input of damaged(valid)) {
    const cold = decode(fields, input);
    expect(decode(hot, input)).toStrictEqual(cold);
    cold.inspect((value) => expect(encode(hot, value)).toStrictEqual(encode(fields, value)));
  }
});

test.each([{ tag: 'ty"pe' }, { tag: "t", content: "c" }])(
  "a hot enum is as a cold one: %j",
  (tagging) => {
    const define = (): any =>
      defineEnum(
        {
          Unit: variant(null, { rename: awkward[0], alias: "Unit" }),
          Fields: { id: field(u8, { rename: "x" }) },
          Inner: External,
          Other: variant(null, { other: true }),
          ...("content" in tagging && { Pair: [u8, u8] }),
        },
        { tagging },
      );
    const Hot = define();
    const values = [
      Hot.Unit(),
      Hot.Fields({ id: 1 }),
      Hot.Inner(External.Label("a")),
      Hot.Pair?.(1, 2) ?? Hot.Other(),
    ];
    const inputs: any[] = values.map((value) => encode(Hot, value));
    expect(heat(Hot, inputs[1])).toBe(2);
    for (const input of inputs.flatMap((valid) => [valid, ...damaged(valid)])) {
      expect(decode(Hot, input)).toStrictEqual(decode(define(), input));
    }
    const twice = JSON.stringify(inputs[1]).replace('"x":1', '"x":1,"x":1');
    expect(decodeJson(Hot, twice).isErr()).toBe(true);
  },
);

test("a hot struct counts its depth", () => {
  const Chain = lazy(() => ({ next: option(Chain), shape: External }));
  const chain = (depth) =>
    Array(depth)
      .fill(0)
      .reduce((next) => ({ next, shape: "Dot" }), null);
  expect(heat(Chain, chain(1))).toBe(1);
  expect([127, 128].map((depth) => decode(Chain, chain(depth)).isOk())).toEqual([true, false]);
});

test("no code is generated for little use, or for keys that objects inherit", () => {
  const any = leaf((value) => ({ value }));
  expect(heat({ a: any }, {}, 999)).toBe(0);
  expect(heat({ constructor: any }, {})).toBe(0);
  expect(heat({ ["__proto__"]: any }, {})).toBe(0);
});

test("a host that forbids generated code keeps the loop", () => {
  const program = `
    const { array, decode } = require("rusty-enum/schema");
    console.log(JSON.stringify(decode(array({ a: null }), Array(1500).fill({ a: null, b: 1 })).unwrap()));`;
  const output = execFileSync(
    process.execPath,
    ["--disallow-code-generation-from-strings", "-e", program],
    { cwd: fileURLToPath(new URL(".", import.meta.url)), encoding: "utf8" },
  );
  expect(JSON.parse(output)).toEqual(Array(1500).fill({ a: null }));
});
