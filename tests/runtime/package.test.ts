import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { load, minified } from "./minified.js";
import { require } from "./support.js";

const exportsByLayer = {
  enum: "Enum MatchError asyncMatch ifLet isEnum match withMembers",
  outcome: `Err ErrAsync None Ok OkAsync Option Result Some enumifyAsyncFn enumifyFn intoOptionPromise
    intoResultPromise $optionGen $optionGenAsync $resultGen $resultGenAsync`,
  plain: "equals keyOf revive toPlain",
  patterns: "$patterns matchPattern matchTag",
};
const names = Object.values(exportsByLayer).join(" ").split(/\s+/).sort();

const built = readFileSync(
  new URL("../../packages/runtime/dist/index.js", import.meta.url),
  "utf8",
);
const everything = 'export * from "rusty-enum"';

test.each([
  ["by import", () => import("rusty-enum")],
  ["by require", () => require("rusty-enum")],
  ["as one file", () => load(built)],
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
  ['export { Enum, match } from "rusty-enum"', 3000],
  [everything, 10_000],
])("`%s` is at most %i bytes, minified and gzipped", (entry, budget) => {
  expect(gzipSync(minified(entry), { level: 9 }).length).toBeLessThanOrEqual(budget);
});

const declaredIn = (code) =>
  [...code.matchAll(/^(?:var|let|const|class|(?:async )?function\*?) ([\w$]+)/gm)].map(
    ([, name]) => name,
  );

/** By top-level name, its folder under src. The built file opens each module with its path. */
const layers = new Map(
  built
    .split(/^\/\/.*packages\/runtime\/src\//m)
    .flatMap((module) => declaredIn(module).map((name) => [name, module.split("/", 1)[0]])),
);

/** Exports that others are made of. */
const parts = `Err MatchError None Ok Some isEnum
  $optionGen $optionGenAsync $resultGen $resultGenAsync`.split(/\s+/);

test.each(names)("importing %s brings no other function, and no other layer than enum", (name) => {
  const kept = declaredIn(minified(`export { ${name} } from "rusty-enum"`, { minify: false }));
  expect(kept.filter((other) => names.includes(other) && !parts.includes(other))).toEqual(
    parts.includes(name) ? [] : [name],
  );
  const foreign = kept.filter((other) => !["enum", layers.get(name)].includes(layers.get(other)));
  expect(foreign).toEqual([]);
});

test.each([
  ["$resultGen", /\basync\b|asChain|genFor/],
  ["$optionGen", /\basync\b|asChain|genFor/],
  ["$optionGenAsync", /asChain|genFor/],
  ["$resultGenAsync", /genFor/],
])("%s, for compiled code, brings nothing like %s", (name, unwanted) => {
  const options = { minify: false, minifyWhitespace: true };
  expect(minified(`export { ${name} } from "rusty-enum"`, options)).not.toMatch(unwanted);
  expect(minified(everything, options)).toMatch(unwanted);
});
