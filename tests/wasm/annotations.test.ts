// An annotation counts only just before a call. Anywhere else bundlers warn of it, and keep the call.
import { describe, expect, test } from "vitest";
import { withStandalone, withSwc } from "../conformance/harness/compilers.js";
import { sourceFile } from "../conformance/harness/program.js";

const pure = "/*#__PURE__*/";

describe.each([
  ["the SWC plugin", withSwc],
  ["the standalone compiler", withStandalone],
])("%s", (_, tool) => {
  /** The first word after each annotation, or `=>` for a function that is called on the spot. */
  function annotatedIn(code: string): string[] {
    const file = sourceFile(
      "main.js",
      `import { match, matchPattern, Ok } from "rusty-enum";\n${code}`,
    );
    const output = tool(file, { plugin: {} }).code;
    expect(output).toContain("_variant");
    const after = output.split(pure).slice(1);
    return after.map((text) => /^\s*(\w+)/.exec(text)?.[1] ?? /=>/.exec(text)?.[0] ?? text);
  }

  test.each([
    [`export const t = ${pure} match(${pure} Ok(1), { Ok: (n) => n });`, ["=>", "Ok"]],
    [`${pure} match(x, { A: () => f() });`, ["=>"]],
    [`a && ${pure} matchPattern(x, { A: () => f() });`, ["=>"]],
    [`a = ${pure} x.match({ A: () => f() });`, ["=>"]],
    [`a = match(x, { A: () => ${pure} f(), B: () => ${pure} new G() });`, ["f", "new"]],
    [`const a = () => match(${pure} Ok(1), { A: () => ${pure} f() });`, ["Ok", "f"]],
    [`const a = () => matchPattern(${pure} Ok(1), { A: () => ${pure} f() });`, ["Ok", "f"]],
    [`a = match(x, { A: () => ${pure} match(y, { B: () => f() }) });`, ["=>"]],
    [`const a = () => ${pure} f(b && match(x, { A: () => 1 }));`, ["f"]],
  ])("%s", (code, expected) => {
    expect(annotatedIn(code)).toEqual(expected);
  });
});
