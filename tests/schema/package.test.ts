import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { External } from "./support.js";

const require = createRequire(import.meta.url);

const minified = (contents) =>
  buildSync({
    stdin: { contents, resolveDir: fileURLToPath(new URL(".", import.meta.url)) },
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
  }).outputFiles[0].text;

const core = 'export * from "rusty-enum";';
const both = `${core} export * from "rusty-enum/schema";`;

const minifiedModule = () =>
  import(`data:text/javascript;base64,${Buffer.from(minified(both)).toString("base64")}`);

test.each([
  ["by import", (name) => import(name)],
  ["by require", require],
  ["minified", minifiedModule],
])("loaded %s, it shares the core's prototypes", async (_, load) => {
  const { Enum, Ok } = await load("rusty-enum");
  const { decode, defineEnum } = await load("rusty-enum/schema");
  const decoded = decode(defineEnum({ Dot: null }, { tagging: "external" }), "Dot");
  expect(Object.getPrototypeOf(decoded) === Object.getPrototypeOf(Ok(1))).toBe(true);
  expect(Object.getPrototypeOf(decoded.unwrap()) === Object.getPrototypeOf(Enum().A())).toBe(true);
});

test("exports", () => {
  expect(Object.keys(require("rusty-enum/schema")).sort().join(" ")).toBe(
    "array decode defineEnum encode lazy option record result variantsOf",
  );
});

test("one copy of the package composes the other's enums", () => {
  const { decode, encode, option } = require("rusty-enum/schema");
  const value = decode(option(External), { Rect: [1, 2] }).unwrap();
  expect(encode(option(External), value)).toEqual({ Rect: [1, 2] });
});

test("adds at most 3,500 bytes to the core, minified and gzipped", () => {
  const size = (entry) => gzipSync(minified(entry), { level: 9 }).length;
  expect(size(both) - size(core)).toBeLessThanOrEqual(3500);
});

test("never calls Function by name, which fails Next's build of an edge route", () => {
  expect(minified(both)).not.toMatch(/\bFunction\(/);
});
