import { describe, expect, test } from "vitest";
import { withBabel } from "./harness/compilers.js";
import { execute } from "./harness/execute.js";
import { expectConformance } from "./harness/expect-conformance.js";
import { plainPipelines } from "./harness/pipelines.js";
import { compileAloud } from "./harness/printed.js";
import { sourceFile } from "./harness/program.js";
import { compile } from "./harness/tools/standalone.js";

const fileWith = (code) =>
  sourceFile("main.js", `import { Enum, match } from "rusty-enum";\nconst E = Enum();\n${code}`);

describe.each(plainPipelines)("$name", (pipeline) => {
  test.each([64, 65, 1000])("%i arms, deep in an expression", async (count) => {
    const arms = Array.from({ length: count }, (_, n) => `V${n}: (x) => [${n}, x, this]`).join();
    const file = fileWith(`
      async function run(value, early = match(value, { ${arms} })) {
        return [early, log("first"), value && (await value).match({ ${arms} })];
      }
      for (const n of [0, ${count - 1}, ${count}]) attempt(() => run.call("this", E["V" + n](n)));`);
    expect(pipeline.build(file, {}).left).toEqual([]);
    await expectConformance({ files: [file], options: {} }, pipeline);
  });

  test("sites inside 50 others are left, and stay left in a second pass", async () => {
    const depth = 53;
    const sites = `${"match(E.A(n + 1), {\nA: (n) => ".repeat(depth)}n${" })".repeat(depth)}`;
    const file = fileWith(`const n = 0; log(${sites});`);
    const output = pipeline.build(file, {});
    expect(output.left.map((site) => /\((.+?)\)/.exec(site)[1])).toEqual(Array(3).fill("too-deep"));
    expect(withBabel(output, { plugin: {} }).sites).toEqual([]);
    await expectConformance({ files: [file], options: {} }, pipeline);
  });
});

test("SWC leaves a file that is too deep for its stack, and says so", async () => {
  const chain = `E.Ok(0)${".map((n) => n + 1)".repeat(800)}`;
  const file = fileWith(`log(match(${chain}, { Ok: (n) => n }));`);
  const { code, printed } = compileAloud("withSwc", file, {});
  expect(printed).toEqual([
    expect.stringMatching(/main\.js.* left to the runtime: it nests too deeply for the plugin/),
  ]);
  expect(await execute([{ ...file, code }])).toEqual(["800"]);
});

test("the standalone compiler gives back a file that is too deep, and compiles the next", () => {
  const deep = fileWith(
    `log(match(E.Ok(${"[".repeat(50_000)}${"]".repeat(50_000)}), { Ok: (n) => n }));`,
  );
  const { code, changed, warning } = compile(deep.code, deep.name);
  expect(code === deep.code && !changed).toBe(true);
  expect(warning).toMatch(/main\.js left to the runtime: .*deep/);
  expect(compile(fileWith("match(E.Ok(1), { Ok: (n) => n });").code, "next.js").changed).toBe(true);
});
