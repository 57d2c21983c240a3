import { execFile } from "node:child_process";
import { cpSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { require } from "./support.js";
import { homeOf, projectWithRuntime } from "./typed-project.js";

const here = fileURLToPath(new URL(".", import.meta.url));
let project = "";

beforeAll(() => {
  project = projectWithRuntime();
  symlinkSync(homeOf("ts-pattern"), join(project, "node_modules/ts-pattern"));
  cpSync(join(here, "types"), join(project, "rules"), { recursive: true });
  cpSync(join(here, "released"), join(project, "released"), { recursive: true });
});
afterAll(() => rmSync(project, { recursive: true }));

let runs = 0;
function tsc(compiler, include, options = {}) {
  const config = `tsconfig.${runs++}.json`;
  const compilerOptions = {
    strict: true,
    target: "es2022",
    lib: ["es2022"],
    module: "nodenext",
    types: [],
    skipDefaultLibCheck: true,
    declaration: true,
    emitDeclarationOnly: true,
    rootDir: ".",
    outDir: "out",
    ...options,
  };
  writeFileSync(join(project, config), JSON.stringify({ compilerOptions, include: [include] }));
  return run(compiler, config);
}

function run(compiler, config) {
  const args = [join(homeOf(compiler), "bin/tsc"), "-p", config];
  return new Promise((resolve) => {
    execFile(process.execPath, args, { cwd: project }, (error, stdout, stderr) =>
      resolve({ passed: !error, output: stdout + stderr }),
    );
  });
}

function check(compiler, source, options) {
  const file = `source.${runs}.ts`;
  writeFileSync(join(project, file), source);
  return tsc(compiler, file, options);
}

const mistakes = [
  ["job.match({ Idle: () => 0, Run: () => 0 })", "Property 'Log' is missing"],
  ["match(job, { Idle: () => 0, Log: (text) => 0 })", "Property 'Run' is missing"],
  ["match(toPlain(job), { Run: () => 0, Log: () => 0 })", "Property 'Idle' is missing"],
  ["result.match({ Ok: (n) => n })", "Property 'Err' is missing"],
  ["match(result, { Err: () => 0 })", "Property 'Ok' is missing"],
  ["Some(1).match({ Some: (n) => n })", "Property 'None' is missing"],
  ["job.match({ Rnu: () => 0, _: () => 0 })", "'Rnu' does not exist"],
  ['job.match({ Run: () => 0, _: () => "" })', "Name their union"],
  ["match(job, { Run: ({ pid }) => ({ pid }), _: () => ({ text: '' }) })", "Name their union"],
  ["match(job, {})", /missing the following properties .*: Idle, (Run, Log|Log, Run)/],
  ["job.match({})", /missing the following properties .*: Idle, (Run, Log|Log, Run)/],
  [
    "match(job as typeof job | EnumType<{ Late: null }>, { Idle: f, Run: f, Log: f })",
    "Property 'Late' is missing",
  ],
  ["(): Result<number, string> => result", '"ResultValue<T, E>"'],
  ["(): Option<number> => Some(1)", '"OptionValue<T>"'],
  ["job.match({ Idle: () => result, _: () => 1 })", "Name their union"],
  ["Enum<{ toJSON: null }>()", "`toJSON` is reserved"],
  ["Enum<{ then: null }>()", "`then` is reserved"],
];

describe.each(["typescript-5", "typescript-6", "typescript"])("%s", (compiler) => {
  test("holds every typing rule", async () => {
    expect(await tsc(compiler, "rules")).toEqual({ passed: true, output: "" });
  });

  test("names each mistake in a few lines", async () => {
    const { output } = await check(
      compiler,
      `import { Enum, type EnumType, match, type Option, type Result, Some, toPlain } from "rusty-enum";
      interface Job { Idle: null; Run: { pid: number }; Log: string }
      declare const job: EnumType<Job>, result: EnumType<Result<number, string>>, f: () => 0;
      ${mistakes.map(([code]) => code).join(";\n")}`,
    );
    const errors = output.trim().split(/\n(?=\S)/);
    expect(errors).toEqual(
      mistakes.map(([, words]) =>
        words instanceof RegExp ? expect.stringMatching(words) : expect.stringContaining(words),
      ),
    );
    for (const error of errors) {
      expect(error.split("\n").length, error).toBeLessThanOrEqual(5);
      expect(error).not.toContain("~");
      expect(error.length, error).toBeLessThan(700);
    }
  });
});

test("holds every typing rule under the strictest options", async () => {
  const options = { exactOptionalPropertyTypes: true, noUncheckedIndexedAccess: true };
  expect(await tsc("typescript", "rules", options)).toEqual({ passed: true, output: "" });
});

test("naming the error type alone is deprecated, with the way to keep the function's types", () => {
  const ts = require("typescript-5");
  const file = join(project, "deprecated.ts");
  const source = `import { enumifyAsyncFn, enumifyFn } from "rusty-enum";
    enumifyFn(parseInt);
    enumifyFn<Error, typeof parseInt>(parseInt);
    enumifyFn<Error>(parseInt);
    enumifyAsyncFn(parseInt);
    enumifyAsyncFn<Error>(parseInt);`;
  writeFileSync(file, source);
  const settings = {
    strict: true,
    lib: ["lib.es2022.d.ts"],
    module: ts.ModuleKind.NodeNext,
    types: [],
  };
  const program = ts.createProgram([file], settings);
  const checker = program.getTypeChecker();
  const advice = program
    .getSourceFile(file)
    .statements.slice(1)
    .map(({ expression }) => {
      const { declaration } = checker.getResolvedSignature(expression);
      return /Write `(.+)`/.exec(ts.getJSDocDeprecatedTag(declaration)?.comment)?.[1];
    });
  expect(advice).toEqual([
    undefined,
    undefined,
    "enumifyFn<E, typeof fn>(fn)",
    undefined,
    "enumifyAsyncFn<E, typeof fn>(fn)",
  ]);
});

test("keeps its types through Immer, Vue, Redux Toolkit and React", async () => {
  const result = await run("typescript", join(here, "neighbour-types"));
  expect(result).toEqual({ passed: true, output: "" });
});

async function instantiations(source) {
  const options = { extendedDiagnostics: true, skipLibCheck: true };
  const { passed, output } = await check("typescript", source, options);
  expect(passed, output).toBe(true);
  return Number(/Instantiations:\s+(\d+)/.exec(output)[1]);
}

test.each(["x.match(", "match(x, ", "asyncMatch(x, "])(
  "in `%s…)`, each arm costs few type instantiations",
  async (call) => {
    const names = Array.from({ length: 100 }, (_, index) => `V${index}`);
    const site = `async (): Promise<number> => ${call}{ ${names.map((name) => `${name}: (n) => n`)} });`;
    const cost = (sites) =>
      instantiations(`import { asyncMatch, type EnumType, match } from "rusty-enum";
        declare const x: EnumType<{ ${names.map((name) => `${name}: number`)} }>;
        ${site.repeat(sites)}`);
    const perArm = ((await cost(2)) - (await cost(1))) / names.length;
    expect(perArm).toBeLessThan(150);
  },
);

test("a large enum costs at most half the type instantiations of ts-pattern", async () => {
  const names = Array.from({ length: 60 }, (_, index) => `V${index}`);
  const each = (write, separator = "") => names.map(write).join(separator);
  const sites = (site) => ["a", "b", "c"].map((name) => `const ${name} = ${site};`).join("\n");
  const ours = await instantiations(`import { type EnumType, match } from "rusty-enum";
    declare const x: EnumType<{ ${each((name) => `${name}: { n: number };`)} }>;
    ${sites(`match(x, { ${each((name) => `${name}: ({ n }) => n,`)} })`)}`);
  const theirs = await instantiations(`import { match } from "ts-pattern";
    declare const x: ${each((name) => `{ type: "${name}"; n: number }`, "|")};
    ${sites(`match(x)${each((name) => `.with({ type: "${name}" }, ({ n }) => n)`)}.exhaustive()`)}`);
  expect(ours / theirs).toBeLessThanOrEqual(0.5);
});
