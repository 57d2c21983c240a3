import { describe, expect, test } from "vitest";
import { execute } from "./harness/execute.js";
import { plainPipelines } from "./harness/pipelines.js";
import { sourceFile } from "./harness/program.js";
import { minified } from "./harness/tools/bundlers.js";

// Each shape puts the next site where a guard's fallback could copy it.
const shapes = {
  "arrow bodies": (inner) => `x.match({ A: (x) => ${inner}, B: () => 0 })`,
  "single arms": (inner) => `x.match({ A: (x) => ${inner} })`,
  operands: (inner) => `x.match({ A: (x) => [${inner}], B: () => 0 })`,
  initialisers: (inner) =>
    `x.match({ A: (x) => { const y = ${inner}; return log(y); }, _: () => 0 })`,
  "async arms": (inner) => `x.match({ A: async (x) => ${inner}, B: () => 0 })`,
  "parameter defaults": (inner) => `x.match({ A: (x, y = ${inner}) => y, B: () => 0 })`,
  "imported sites": (inner) => `x.match({ A: (x) => match(A(x), { A: (x) => ${inner} }) })`,
  "sites that are left": (inner) =>
    `x.match({ A: (x) => A(x).match({ ...{}, A: (x) => ${inner} }) })`,
  receivers: (inner) => `[A(${inner})][0].match({ A: (y) => y, B: () => 0 })`,
};

// Text that no minifier can shorten, so that the copies of the innermost arm dominate.
const heavy = `log(${JSON.stringify("weight ".repeat(400))})`;

function nested(shape, depth, core) {
  let expression = core;
  for (let level = 0; level < depth; level++) expression = shape(expression);
  return sourceFile(
    "main.js",
    `import { Enum, match } from "rusty-enum";
    const { A } = Enum();
    export const run = (x) => ${expression};
    attempt(() => run(Array(${depth}).fill().reduce((x) => A(x), A())));`,
  );
}

describe.each(plainPipelines)("$name", (pipeline) => {
  test.each(Object.keys(shapes))(
    "guards nested through %s grow at most 4.5 times",
    async (name) => {
      for (const depth of [1, 2, 3, 5, 24]) {
        for (const core of ["log(x)", heavy]) {
          const input = nested(shapes[name], depth, core);
          const output = pipeline.build(input, {});
          expect(output.code).toContain("$enum");
          const growth = minified(output).code.length / minified(input).code.length;
          expect(growth, `at depth ${depth}`).toBeLessThanOrEqual(4.5);
          expect(await execute([output])).toEqual(await execute([input]));
        }
      }
    },
  );
});
