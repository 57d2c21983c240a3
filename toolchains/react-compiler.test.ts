// React Compiler optimises the same components after us as without us.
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
  expect(code).not.toMatch(/\b(match|ifLet)\(/);
  expect(optimised(build(code, [reactCompiler]))).toEqual(withoutUs);
});

test.each([
  ["before", [ours, reactCompiler]],
  ["after", [reactCompiler, ours]],
])("with our Babel plugin listed %s it", (_, plugins) => {
  const result = build(source, plugins);
  expect(result.code).not.toMatch(/\b(match|ifLet)\(/);
  expect(optimised(result)).toEqual(withoutUs);
});
