import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { load, minified } from "../runtime/minified.js";
import { require } from "../runtime/support.js";
import { External } from "./support.js";

const core = 'export * from "rusty-enum";';
const both = `${core} export * from "rusty-enum/schema";`;

test.each([
  ["by import", (name) => import(name)],
  ["by require", require],
  ["minified", () => load(minified(both))],
])("loaded %s, it shares the core's prototypes", async (_, open) => {
  const { Enum, Ok } = await open("rusty-enum");
  const { decode, defineEnum } = await open("rusty-enum/schema");
  const decoded = decode(defineEnum({ Dot: null }, { tagging: "external" }), "Dot");
  expect(Object.getPrototypeOf(decoded) === Object.getPrototypeOf(Ok(1))).toBe(true);
  expect(Object.getPrototypeOf(decoded.unwrap()) === Object.getPrototypeOf(Enum().A())).toBe(true);
});

test("exports", () => {
  const names = `decode encode decodeJson encodeJson defineEnum variantsOf serde field variant
    array codec lazy omittable option record result bool char jsonValue literal range string
    f32 f64 i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize`;
  expect(Object.keys(require("rusty-enum/schema")).sort()).toEqual(names.split(/\s+/).sort());
});

test("one copy of the package composes the other's enums", () => {
  const { decode, encode, option } = require("rusty-enum/schema");
  const value = decode(option(External), { Rect: [1, 2] }).unwrap();
  expect(encode(option(External), value)).toEqual({ Rect: [1, 2] });
});

test.each([
  ["*", 14_500],
  ["{ array, decode, defineEnum, encode, lazy, option, record, result, variantsOf }", 10_250],
])("%s adds at most %i bytes to the core, minified and gzipped", (names, most) => {
  const size = (entry) => gzipSync(minified(entry), { level: 9 }).length;
  const entry = `${core} export ${names} from "rusty-enum/schema";`;
  expect(size(entry) - size(core)).toBeLessThanOrEqual(most);
});

test("the leaves and the reader of text cost nothing unless imported", () => {
  const bundle = minified('export { decode, defineEnum } from "rusty-enum/schema";');
  for (const text of ["lone surrogate", "may have been rounded", "Invalid JSON"]) {
    expect([minified(both).includes(text), bundle.includes(text)]).toEqual([true, false]);
  }
});

test("never calls Function by name, which fails Next's build of an edge route", () => {
  expect(minified(both)).not.toMatch(/\bFunction\(/);
});
