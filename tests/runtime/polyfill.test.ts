import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { require } from "./support.js";

const install = `globalThis.Promise = require(${JSON.stringify(require.resolve("promise"))});`;
const load = `const { Err, Ok, Result } = require(${JSON.stringify(require.resolve("rusty-enum"))});`;
const program = `
  Promise.all([
    Result.async(Ok(1)).map(async (n) => n + 1).inspect(() => {}).andThen(Err).mapErr(String),
    Result.tryAsync(() => JSON.parse("{"), (error) => error.name).orElse(Ok).unwrap(),
    Result.gen(async function* () {
      return Ok(yield* Result.async(Ok(3)));
    }).map((n) => n * 2),
    Result.allAsync([Promise.resolve(Ok(1))]).zip(Result.fromPromise(Promise.resolve(2))).map(String),
  ]).then((results) => console.log(results.join(" ")), console.log);`;

test.each([
  ["before", install + load],
  ["after", load + install],
])("chains work with React Native's Promise, installed %s the package loads", (_, setUp) => {
  const output = execFileSync(process.execPath, ["-e", setUp + program], { encoding: "utf8" });
  expect(output).toBe('Err("2") SyntaxError Ok(6) Ok("1,2")\n');
});
