// decodeJson and encodeJson. serde/attributes.e2e.test.ts holds them to serde_json too.
import { Ok } from "rusty-enum";
import * as schema from "rusty-enum/schema";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { jsonTexts } from "./json-texts.js";
import { sampleOf } from "./serde/mirrors.js";
import { External, faults } from "./support.js";

const { array, decode, decodeJson, encode, encodeJson, f64, jsonValue, record, u8, u64 } = schema;

const messagesOf = (description, text) =>
  decodeJson(description, text)
    .unwrapErr()
    .map(({ path, message }) => `${path.join(".")}: ${message}`);

describe("numbers", () => {
  test.each([
    ["u8", 0, 255],
    ["u16", 0, 65_535],
    ["u32", 0, 4_294_967_295],
    ["i8", -128, 127],
    ["i16", -32_768, 32_767],
    ["i32", -2_147_483_648, 2_147_483_647],
    ["usize", 0, 2 ** 53 - 1],
    ["isize", 1 - 2 ** 53, 2 ** 53 - 1],
    ["u64", 0n, 2n ** 64n - 1n],
    ["i64", -(2n ** 63n), 2n ** 63n - 1n],
    ["u128", 0n, 2n ** 128n - 1n],
    ["i128", -(2n ** 127n), 2n ** 127n - 1n],
  ])("%s holds exactly its range", (name, min, max) => {
    const leaf = Reflect.get(schema, name);
    for (const edge of [min, max]) {
      expect(decodeJson(leaf, `${edge}`)).toStrictEqual(Ok(edge));
      expect(encodeJson(leaf, edge)).toBe(`${edge}`);
    }
    for (const past of [BigInt(min) - 1n, BigInt(max) + 1n]) {
      const message = `Expected an integer from ${min} to ${max}, got ${past}`;
      expect(messagesOf(leaf, `${past}`)).toEqual([`: ${message}`]);
      expect(() => encodeJson(leaf, past)).toThrow(message);
    }
  });

  test("a whole float is no integer, and is written as a float", () => {
    expect(messagesOf({ a: u8 }, '{"a":1.0}')).toEqual([
      "a: Expected an integer from 0 to 255, got 1.0",
    ]);
    expect(encodeJson(array(f64), [1, -0, 0.5, 1e21])).toBe("[1.0,-0.0,0.5,1e+21]");
    expect(decodeJson(array(f64), "[1,1.0,-0,1e2,12345678901234567890]")).toStrictEqual(
      Ok([1, 1, -0, 100, 12345678901234567000]),
    );
    expect(messagesOf({ a: {} }, '{"a":1.0}')).toEqual(["a: Expected object, got number"]);
    expect(() => encodeJson(f64, NaN)).toThrow("Expected a number, got NaN");
  });

  test("without text, a wide integer is a safe number or a bigint", () => {
    expect(decode(array(u64), [1, 2n ** 60n])).toStrictEqual(Ok([1n, 2n ** 60n]));
    expect(encode(array(u64), [1n, 2n ** 60n])).toStrictEqual([1, 2n ** 60n]);
    expect(faults(u64, 2 ** 53)).toEqual([
      ": 9007199254740992 may have been rounded. Use decodeJson on the text, or a bigint",
    ]);
  });

  test("a long integer is found wherever it stands", () => {
    const big = 9007199254740993n;
    const text = String.raw`[ "\\", {"a\"" : [[], "${big}", ${big}], "__proto__":{"\u0062":-${big}}}, ${big} ]`;
    const value = ["\\", { 'a"': [[], `${big}`, big], ["__proto__"]: { b: -big } }, big];
    expect(decodeJson(jsonValue, text)).toStrictEqual(Ok(value));
    expect(decodeJson(jsonValue, encodeJson(jsonValue, value))).toStrictEqual(Ok(value));
  });

  test("a million digits are a number out of range", () => {
    expect(messagesOf(u64, "9".repeat(1e6))).toEqual([expect.stringContaining("got Infinity")]);
  });
});

describe("a key given twice", () => {
  test("is refused for a field or a variant, however it is spelt", () => {
    expect(messagesOf({ a: u8 }, '{"a":1,"\\u0061":1}')).toEqual(["a: The field is given twice"]);
    expect(messagesOf(External, '{"Label":"","Label":""}')).toEqual([
      "Label: The field is given twice",
    ]);
    const many = Array.from({ length: 50 }, (_, index) => `"k${index}":0`);
    expect(messagesOf({ k45: u8 }, `{${many},"k45":1}`)).toEqual(["k45: The field is given twice"]);
  });

  test.each([
    ['{"a":9007199254740993,"a":1}', 1n],
    ['{"a":1,"a":9007199254740993}', 9007199254740993n],
    ['{"a":9007199254740993,"a":9007199254740992}', 9007199254740992n],
    ['{"a":{"__proto__":{"b":9007199254740993}},"a":1}', 1n],
  ])("keeps its last value in a map: %s", (text, a) => {
    expect(decodeJson(record(u64), text)).toStrictEqual(Ok({ a }));
  });
});

describe("malformed text", () => {
  test.each([
    ["", 1, 1, "a value, got the end of the text"],
    ['{\n  "a": 1,\n}', 3, 1, 'a key in quotes, got "}"'],
    ['{"a" 1}', 1, 6, '":", got "1"'],
    ["[1 2]", 1, 4, '"," or "]", got "2"'],
    ["[1,]", 1, 4, 'a value, got "]"'],
    ['"a\nb"', 1, 3, 'the end of the string, got "\\n"'],
    ['"\\x"', 1, 3, 'a valid escape, got "x"'],
    ["1.e3", 1, 3, 'a digit, got "e"'],
    ["{}\r\n{}", 2, 1, 'the end of the text, got "{"'],
    ["\ufeff{}", 1, 1, "a value, got a byte order mark"],
    ["[“a”]", 1, 2, 'a value, got "“" (U+201C)'],
    ["<!DOCTYPE html>", 1, 1, 'a value, got "<"'],
  ])("%j", (text, line, column, expected) => {
    expect(decodeJson(jsonValue, text).unwrapErr()).toEqual([
      {
        message: `Invalid JSON at line ${line}, column ${column}: expected ${expected}`,
        path: [],
        position: { offset: expect.any(Number), line, column },
      },
    ]);
  });

  test("of any depth or length is an issue", () => {
    const offsetIn = (text) => decodeJson(jsonValue, text).unwrapErr()[0].position?.offset;
    expect(offsetIn("[".repeat(1e5))).toBe(1e5);
    expect(offsetIn(`"${"a".repeat(1e7)}`)).toBe(1e7 + 1);
    expect(messagesOf(jsonValue, `${"[".repeat(1e5)}1.0${"]".repeat(1e5)}`)).toEqual([
      expect.stringContaining("Nested deeper than 512 levels"),
    ]);
  });

  test("what is no text is an issue", () => {
    expect(messagesOf(u8, undefined)).toEqual([": Expected JSON text, got undefined"]);
  });
});

test("on any text, decodeJson agrees with JSON.parse, and on the place of a fault with V8", () => {
  const seen = { valid: 0, placed: 0 };
  for (const text of sampleOf(jsonTexts, 2000)) {
    const ours: any = decodeJson(z.unknown(), text);
    let parsed: unknown;
    try {
      parsed = JSON.parse(text);
    } catch (error: any) {
      const [{ position }] = ours.unwrapErr();
      const offset = /position (\d+)/.exec(error.message)?.[1];
      // V8 points inside a broken `true` or `\u`, and we point at its start.
      if (offset && !/[tfnu]/.test(text[position.offset] ?? "")) {
        seen.placed++;
        expect(position.offset, text).toBe(Number(offset));
      }
      continue;
    }
    seen.valid++;
    expect(ours.unwrap(), text).toEqual(parsed);
  }
  expect(Math.min(seen.valid, seen.placed)).toBeGreaterThan(400);
});
