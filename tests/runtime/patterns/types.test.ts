import { execFile } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { matchPattern } from "rusty-enum";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { Job, require } from "../support.js";
import { keyOf, naiveWinner, sourceOf } from "./arbitrary.js";
import { coverageCase } from "./coverage-cases.js";
import { declarations, malformed, rows } from "./table.js";

const homeOf = (name) => dirname(require.resolve(`${name}/package.json`));
const here = fileURLToPath(new URL(".", import.meta.url));
const times = (count, write) => Array.from({ length: count }, (_, index) => write(index));

const site = (type, patterns) => {
  const arms = patterns.map((pattern) => `${JSON.stringify(pattern)}: () => 0`);
  return `(value: ${type}) => matchPattern(value, { ${arms} });`;
};
const nested = (depth, open, core, close) => open.repeat(depth) + core + close.repeat(depth);
const deepOption = (depth) => nested(depth, "OptionValue<", "boolean", ">");
const deepArms = (depth) => [
  nested(depth, "Some(", "true | false", ")"),
  ...times(depth, (level) => nested(level, "Some(", "None", ")")),
];
const flags = (count) => `[${times(count, () => "boolean")}]`;
const flagArms = (count) => [
  ...times(count, (on) => `(${times(count, (index) => (index === on ? "true" : "_"))})`),
  `(${times(count, () => "false")})`,
];
const optionArms = (count) =>
  flagArms(count).map((arm) =>
    arm.replace("true", "Some(true)").replaceAll("false", "None | Some(false)"),
  );
const numbers = (count) => times(count, (index) => index).join(" | ");

const accepted = [
  ...rows.map(
    ({ pattern, types: [subject, bindings] }) =>
      `(value: ${subject}) => matchPattern(value, {
        ${JSON.stringify(pattern)}: (...args) => typeOf(args).is<${bindings}>(), "(_)": () => {} });`,
  ),
  // Just inside each limit.
  site(deepOption(8), deepArms(8)),
  site(flags(19), flagArms(19)),
  site(`[${times(9, () => "OptionValue<boolean>")}]`, optionArms(9)),
  site(flags(20), [...flagArms(20), "_"]),
  site(numbers(100), [numbers(100)]),
  site(deepOption(8).replace("boolean", "Job"), [
    ...deepArms(8).slice(1),
    nested(8, "Some(", "job", ")"),
  ]),
];

const mistakes = [
  [site("Found", ["Ok(Some(_))", "Err(_)"]), `'"Ok(None)"' is missing`],
  [site("Found", ["Ok(_)", "Err(NotFound | Http(404, _))"]), `'"Err(Http(_, _))"' is missing`],
  [site("Found", ["Ok(_)"]), "'Err' is missing"],
  [site("[boolean, 'a' | 2]", ["(true, _)", "(_, 2)"]), `'"(false, 'a')"' is missing`],
  [site("[boolean]", ["(true,)"]), `'"(false,)"' is missing`],
  [site("string", ["'a'"]), "'_' is missing"],
  [site("0 | 1", ["(0)"]), `'"(1)"' is missing`],
  [site("Quiet", ["log(_)"]), `'"idle()"' is missing`],
  [site("Found", ["Ok(Nome)", "_"]), "has no variant Nome"],
  [site("Found", ["Ok(None) | Err(Gone)", "_"]), "has no variant Gone"],
  [site("Found", ["Ok(Some(Some(_)))", "_"]), "has no variant Some"],
  [site("Job", ["Span(from)", "_"]), "Wrong number of arguments for Span: 1"],
  [site("Job", ["Idle(_)", "_"]), "Wrong number of arguments for Idle: 1"],
  [site("Job", ["Log()", "_"]), "Wrong number of arguments for Log: 0"],
  [site("Job", ["Batch(a, b)", "_"]), "Wrong number of arguments for Batch: 2"],
  [site("Job", ["Pair(n, text)", "_"]), "Wrong number of arguments for Pair: 2"],
  [site("Job", ["Retry(_, _, _)", "_"]), "Wrong number of arguments for Retry: 3"],
  [site("[Job, Job]", ["(_, _, _)", "_"]), "never an array of 3"],
  [site("Job", ["Log(1)", "_"]), "is never 1"],
  [site("Job", ["Span('1', _)", "_"]), "is never '1'"],
  [site("Job", ["null", "_"]), "is never null"],
  [site("'a' | 'b'", ["'c'", "_"]), "is never 'c'"],
  [site("Quiet", ["idle"]), "idle would match everything"],
  [site("OptionValue<Quiet | null>", ["Some(log)", "_"]), "log would match everything"],
  [site("number", ["1", "_"]), "Write (1)"],
  // 7 to the power of 12 cases are missing.
  [
    site(
      `[${times(12, () => "Job")}]`,
      flagArms(12)
        .slice(0, -1)
        .map((arm) => arm.replace("true", "Idle")),
    ),
    "missing the following properties",
  ],
  // Just past each limit.
  [site(deepOption(9), [deepArms(9)[0], "_"]), "Too deep for the types, which read 8 levels"],
  [site(flags(20), flagArms(20)), "the types test at most 20 positions"],
  [site("number", [numbers(101), "_"]), "Too long for the types, which read 200 tokens"],
];

const covers = (patterns, value) => naiveWinner(patterns, value) !== undefined;
const generated = times(Number(process.env.PATTERN_CASES ?? 40), (seed) =>
  coverageCase(seed, covers),
);

/** Each file has one case on each line. */
const files = {
  accepted,
  mistakes: mistakes.map(([code]) => code),
  malformed: malformed.map(([pattern]) => site("any", [pattern])),
  generated: generated.map(({ type, patterns }) => site(type, patterns.map(keyOf))),
};
const header = `import { type EnumType, matchPattern, type OptionValue, type Plain, type ResultValue }
  from "rusty-enum"; import { typeOf } from "./types/expect.js"; ${declarations}`;

let project = "";
beforeAll(() => {
  project = mkdtempSync(join(tmpdir(), "rusty-enum-patterns-"));
  // A real copy in node_modules, so that declarations can name only what the package exports.
  const installed = join(project, "node_modules/rusty-enum");
  mkdirSync(installed, { recursive: true });
  for (const path of ["package.json", "packages/runtime/dist"]) {
    cpSync(join(homeOf("rusty-enum"), path), join(installed, path), { recursive: true });
  }
  cpSync(join(here, "../types/expect.ts"), join(project, "types/expect.ts"));
  cpSync(join(here, "types/rules.ts"), join(project, "patterns/types/rules.ts"));
  writeFileSync(join(project, "package.json"), '{ "type": "module" }');
  for (const [name, cases] of Object.entries(files)) {
    const lines = [header, ...cases].map((code) => code.replaceAll("\n", " "));
    writeFileSync(join(project, `${name}.ts`), lines.join("\n"));
  }
});
afterAll(() => rmSync(project, { recursive: true }));

function tsc(compiler, names, ...flags): Promise<string> {
  const options = "--strict --target es2022 --lib es2022 --module nodenext --skipLibCheck";
  const args = [join(homeOf(compiler), "bin/tsc"), ...options.split(" "), ...flags];
  return new Promise((resolve) => {
    const paths = names.map((name) => `${name}.ts`);
    execFile(process.execPath, [...args, ...paths], { cwd: project }, (_, stdout, stderr) =>
      resolve(stdout + stderr),
    );
  });
}

describe.each(["typescript-5", "typescript-6", "typescript"])("%s", (compiler) => {
  let errors: string[];
  beforeAll(async () => {
    const output = await tsc(compiler, [...Object.keys(files), "patterns/types/rules"], "--noEmit");
    errors = output.trim().split(/\n(?=\S)/);
  });
  const errorsAt = (file, index) => errors.filter((e) => e.startsWith(`${file}.ts(${index + 2},`));

  test("holds every typing rule, and types the table's bindings", () => {
    expect(errors.filter((error) => !/^(mistakes|malformed|generated)\./.test(error))).toEqual([]);
  });

  test("refuses the table's malformed patterns", () => {
    for (const [index, [pattern]] of malformed.entries()) {
      const found = errorsAt("malformed", index);
      expect(found, pattern).toEqual([expect.stringContaining("PatternError<")]);
    }
  });

  test("names each mistake in one error of a few lines", () => {
    for (const [index, [code, words]] of mistakes.entries()) {
      const found = errorsAt("mistakes", index);
      expect.soft(found, code).toEqual([expect.stringContaining(words)]);
      expect.soft(`${found}`.split("\n").length, code).toBeLessThanOrEqual(2);
    }
  });

  test("judges exhaustiveness as brute force does, and spells a case that is missing", () => {
    let incomplete = 0;
    for (const [index, { values, patterns }] of generated.entries()) {
      const code = files.generated[index];
      const found = errorsAt("generated", index);
      const missing = values.filter((value) => !covers(patterns, value));
      expect(found.length, `${code}\n${found}`).toBe(missing.length > 0 ? 1 : 0);
      if (missing.length === 0) continue;
      incomplete++;
      const spelt = /(?:Property '|following properties .*': )(?:"(.+?)"|(\w+))/.exec(found[0]);
      expect(spelt, `${code}\n${found}`).not.toBeNull();
      const arms = { [spelt[1] ?? spelt[2]]: () => true, "(_)": () => false };
      const built = missing.map((value) => new Function("Job", `return ${sourceOf(value)}`)(Job));
      expect(
        built.map((value) => matchPattern(value, arms)),
        `${code}\n${found}`,
      ).toContain(true);
    }
    expect(incomplete / generated.length).toBeGreaterThan(0.25);
    expect(incomplete / generated.length).toBeLessThan(0.75);
  });
});

test("holds every rule under the strictest options, and emits declarations", async () => {
  const flags = `--exactOptionalPropertyTypes --noUncheckedIndexedAccess --declaration
    --emitDeclarationOnly --outDir out`.split(/\s+/);
  expect(await tsc("typescript", ["patterns/types/rules"], ...flags)).toBe("");
});

test("checking costs in step with the number of arms", async () => {
  const instantiations = async (count) => {
    const type = `EnumType<{ ${times(count, (index) => `V${index}: boolean`)} }>`;
    const arms = times(count, (index) => `V${index}(true | false)`);
    writeFileSync(join(project, "wide.ts"), `${header}\n${site(type, arms)}`);
    const output = await tsc("typescript", ["wide"], "--noEmit", "--extendedDiagnostics");
    expect(output).not.toContain("error");
    return Number(/Instantiations:\s+(\d+)/.exec(output)[1]);
  };
  expect((await instantiations(200)) / (await instantiations(50))).toBeLessThan(5);
});
