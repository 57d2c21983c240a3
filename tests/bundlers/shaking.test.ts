// What of the runtime an app ships once all its sites are compiled.
import rustyEnum from "rusty-enum/vite";
import { expect, test } from "vitest";
import { buildProject } from "./project.js";

const app = `import { Err, matchPattern, matchTag, Ok, Option, Result, Some } from "rusty-enum";
function* doubled(result) {
  return (yield* result) * 2;
}
export const answers = async (result) => [
  matchPattern(result, { "Ok(1..5)": () => "small", _: () => "other" }),
  matchTag(result, "_variant", { Ok: () => "good", Err: () => "bad" }),
  String(Option.gen(function* () { return Some(yield* result.ok()); })),
  String(Result.gen(function* () { return Ok(yield* doubled(result)); })),
  String(await Result.gen(async function* () { return Ok((yield* result) + 1); })),
];
export const inputs = [Ok(2), Err("no")];`;

/** A top-level name each from the parser, from `gen` itself, and from the rest of `Result`. */
const uncompiledParts = ["tokensOf", "genFor", "partition"];

test.each([
  ["uncompiled, it ships the pattern parser and gen", [], uncompiledParts],
  ["compiled, it ships neither", [rustyEnum()], []],
])("%s", async (_, plugins, expected) => {
  const { code, load } = await buildProject({ "main.js": app }, plugins, { external: [] });
  expect(uncompiledParts.filter((name) => code.includes(`${name} =`))).toEqual(expected);

  const { answers, inputs } = await load();
  expect(await Promise.all(inputs.map(answers))).toEqual([
    ["small", "good", "Some(2)", "Ok(4)", "Ok(3)"],
    ["other", "bad", "None", 'Err("no")', 'Err("no")'],
  ]);
});
