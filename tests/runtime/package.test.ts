import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { require } from "./support.js";

const names = `Enum Err MatchError None Ok Option Result Some asyncMatch enumifyAsyncFn enumifyFn
  ifLet intoOptionPromise intoResultPromise isEnum match matchPattern revive toPlain`.split(/\s+/);

/** A `data:` module can import no file, like one that a page loads by itself. */
const load = (code) =>
  import(`data:text/javascript;base64,${Buffer.from(code).toString("base64")}`);

const minified = (contents, options = {}) =>
  buildSync({
    stdin: { contents, resolveDir: fileURLToPath(new URL(".", import.meta.url)) },
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
    ...options,
  }).outputFiles[0].text;

const everything = 'export * from "rusty-enum"';

test.each([
  ["by import", () => import("rusty-enum")],
  ["by require", () => require("rusty-enum")],
  [
    "as one file",
    () => load(readFileSync(new URL("../../packages/runtime/dist/index.js", import.meta.url))),
  ],
  ["minified", () => load(minified(everything))],
  ["down-levelled to ES2017", () => load(minified(everything, { target: "es2017" }))],
])("loads %s", async (_, open) => {
  const runtime = await open();
  expect(Object.keys(runtime).sort()).toEqual(names);
  const { Enum, Err, match, Result } = runtime;
  const span = Enum().Span(1, 4);
  expect([span.isSpan(), match(span, { Span: (from, to) => to - from })]).toEqual([true, 3]);
  const result = await Result.gen(async function* () {
    yield* Result.async(Err("x"));
  });
  expect(result.unwrapErr()).toBe("x");
});

test.each([
  ['export { Enum, match } from "rusty-enum"', 2300],
  [everything, 5000],
])("`%s` is at most %i bytes, minified and gzipped", (entry, budget) => {
  expect(gzipSync(minified(entry), { level: 9 }).length).toBeLessThanOrEqual(budget);
});
