// React Compiler gives up on nothing after us that it optimises without us.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import babel from "@babel/core";
import { expect, test } from "vitest";
import { engines } from "./engines.js";

const require = createRequire(import.meta.url);
const reactCompiler = require("babel-plugin-react-compiler");
const ours = require("rusty-enum/babel");
const source = readFileSync(new URL("react/components.jsx", import.meta.url), "utf8");

const build = (code, plugins) =>
  babel.transformSync(code, {
    configFile: false,
    filename: "components.jsx",
    parserOpts: { plugins: ["jsx"] },
    plugins,
  });

/** The top-level declarations that ask React for a cache on entry. */
const optimised = ({ code }) =>
  Array.from(
    code.matchAll(/^(?:export )?(?:function|const) (\w+).*\{\n {2}const \$ = _c\(/gm),
    ([, name]) => name,
  );

const withoutUs = optimised(build(source, [reactCompiler]));

function expectNoneLost(result) {
  expect(optimised(result)).toEqual(expect.arrayContaining(withoutUs));
  expect(optimised(result)).not.toContain("Badge");
}

test("without us, it optimises most of the sample, but no function whose JSX is all in arms", () => {
  expect(withoutUs.length).toBeGreaterThanOrEqual(40);
  expect(withoutUs).toEqual(
    expect.arrayContaining(["InTry", "DestructuringDefault", "useSummary"]),
  );
  expect(withoutUs).not.toContain("Badge");
});

test.each(engines)("after $name, with every site compiled", ({ compile }) => {
  const { code, left } = compile(source);
  expect(left).toEqual([]);
  expect(code.match(/\b(match|ifLet)\(/g)).toBeNull();
  expectNoneLost(build(code, [reactCompiler]));
});

test.each([
  ["before", [ours, reactCompiler]],
  ["after", [reactCompiler, ours]],
])("with our Babel plugin listed %s it", (_, plugins) => {
  const result = build(source, plugins);
  const verdicts = result.metadata.rustyEnum.sites.map((site) => site.compiled);
  expect(verdicts).toEqual(source.match(/\b(match|ifLet)\(/g).map(() => true));
  expectNoneLost(result);
});
