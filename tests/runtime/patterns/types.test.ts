import { execFile } from "node:child_process";
import { cpSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { matchPattern } from "rusty-enum";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { Job, require } from "../support.js";
import { homeOf, projectWithRuntime } from "../typed-project.js";
import { constantsSource, guardSourceOf, keyOf, naiveWinner, sourceOf } from "./arbitrary.js";
import { coverageCase } from "./coverage-cases.js";
import { dataDeclarations, dataMalformed, dataRows, malformedConstants } from "./data-table.js";
import { evaluate } from "./evaluate.js";
import { soundnessCase } from "./soundness-cases.js";
import { declarations, malformed, rows } from "./table.js";

const here = fileURLToPath(new URL(".", import.meta.url));
const times = (count, write) => Array.from({ length: count }, (_, index) => write(index));

const site = (type, patterns, constants = "") => {
  const arms = patterns.map((pattern) => `${JSON.stringify(pattern)}: () => 0`);
  return `(value: ${type}) => matchPattern(value, { ${arms} }, ${constants});`;
};
const call = (type, code) => `(value: ${type}) => ${code};`;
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
  ...[...rows, ...dataRows].map(
    ({ pattern, types: [subject, bindings], constants = "", guard }) => {
      const check = `(...args) => typeOf(args).is<${bindings}>()`;
      const arm = `${JSON.stringify(pattern)}: ${guard ? `[${check}, ${check}]` : check}`;
      return call(subject, `matchPattern(value, { ${arm}, "(_)": () => {} }, ${constants})`);
    },
  ),
  site("[number, string?]", ["(_,)", "(_, _)"]),
  site("[boolean, ...string[]]", ["[true, ..]", "[false]", "[_, _, ..]"]),
  site("boolean[]", ["[]", "[.., true]", "[false]", "[_, .., false]"]),
  site("Job | null", ["null | undefined", "job"]),
  site("Action", ["{ type: 'log' | 'idle' }", "{ to! }"]),
  site("Action", ["{ text! }", "!{ text!: _ }"]),
  site("Action", ["{ type: 'log', text: '' }", "!{ type: 'log', text: '' }"]),
  site("{ note?: string }", ["{ note! }", "{ note: undefined }"]),
  site(
    "{ a: boolean; b: Role }",
    ["{ a: true }", "{ b: Role.Admin }", "{ b: 'guest', a: false }"],
    "{ Role }",
  ),
  site("string", ["'a'", "'b'", "!('a' | 'b')"]),
  site("unknown", ["is string", "!is string"]),
  site("string | number[] | Idled | (() => 1) | null | undefined", [
    "is string | is function",
    "is object",
    "is nullish",
  ]),
  site("Date | HttpError", ["is Date", "is HttpError"], "{ Date, HttpError }"),
  site("Level", ["Level.Low", "Level.High"], "{ Level }"),
  site("Step", ["Move { x: 0 }", "Move { .. }", "Stop"]),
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
  [site("Action", ["{ type: 'log' }", "{ type: 'move' }"]), `'"{ type: 'idle' }"' is missing`],
  [site("{ a: boolean; 'b c': 1 | 2 }", ["{ a: true }", "{ 'b c': 1 }"]), `'b c': 2`],
  [
    site("{ user: { role: Role } }", ["{ user: { role: Role.Admin } }"], "{ Role }"),
    `'"{ user: { role: 'guest' } }"' is missing`,
  ],
  [
    site("{ a: true; b: false } | { a: false; b: true } | { a: false; b: false }", [
      "{ a: true }",
      "{ b: true }",
    ]),
    // Both tags, in an order that differs between versions of TypeScript.
    ": false, ",
  ],
  [site("string[]", ["[]", "[_]"]), `'"[_, _, ..]"' is missing`],
  [site("string[]", ["[_, ..]"]), `'"[]"' is missing`],
  [site("string | number", ["is string"]), `'"is number"' is missing`],
  [site("number", ["..0", "0.."]), "'_' is missing"],
  [site("string", ["name"], "{ name: '' as string }"), "'_' is missing"],
  [site("Role", ["role"], "{ role: value }"), "missing the following properties"],
  [
    call("boolean", 'matchPattern(value, { "true if": [() => 1, () => 1], false: () => 0 })'),
    "'true' is missing",
  ],
  [call("Job", "matchPattern(value, { [String(value)]: () => 0 })"), "'_' is missing"],
  [call("Job", "matchPattern(value, { [`Log('$" + "{value}')`]: () => 0 })"), "'_' is missing"],
  [site("Action", ["{ type: 'lgo' }", "_"]), "is never 'lgo'"],
  [site("Action", ["{ type: !'lgo' }", "_"]), "is never 'lgo'"],
  [site("Action", ["{ type: 'log', to }", "_"]), "has no field to"],
  [site("Action", ["{ type: log }", "_"]), "write 'log' for the string"],
  [
    site("OptionValue<'draft' | 'done'>", ["Some(draft)", "Some(_)", "None"]),
    "write 'draft' for the string",
  ],
  [site("string", ["{}", "_"]), "never an object"],
  [site("string", ["is number", "_"]), "never is number"],
  [site("string", ["1..5", "_"]), "never in 1..5"],
  [site("[1, 2]", ["[_, _, _, ..]", "_"]), "never an array of 3 or more"],
  [site("Role", ["Role.Admin", "_"]), "pass it in the third argument, as { Role }"],
  [site("Role", ["Role.Amdin", "_"], "{ Role }"), "has no member Amdin"],
  [site("number", ["is limit", "_"], "{ limit }"), "limit is no class"],
  [site("Job", ["Log(n) if n > 1", "_"]), "A guard is written"],
  [site("Job", ["Log(n) if", "_"]), "[guard: "],
  [
    call("Job", 'matchPattern(value, { "Log(n)": [() => true, () => 0], _: () => 0 })'),
    "A pair needs an if",
  ],
  [
    site("EnumType<{ Gone: null }> | EnumType<{ Gone: string }>", ["Gone(path)"]),
    "no argument for path",
  ],
  [call("Action", 'matchTag(value, "type", { log: () => 0, move: () => 0 })'), "'idle' is missing"],
  [call("Action", 'matchTag(value, "type", { lgo: () => 0, _: () => 0 })'), "'lgo' does not exist"],
  [call("Action", 'matchTag(value, "tpye", { _: () => 0 })'), '"tpye"'],
  [
    call(
      "Action | null",
      'matchTag(value, "type", { log: () => 0, idle: () => 0, move: () => 0 })',
    ),
    "'undefined' is missing",
  ],
  [call("Role", "matchTag(value, { [Role.Admin]: () => 0 })"), "'guest' is missing"],
  [call("string", "matchTag(value, { a: () => 0 })"), "'_' is missing"],
  [call("Role", "matchTag(value, { [String(value)]: () => 0 })"), "'_' is missing"],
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

const sampled = times(Number(process.env.PATTERN_CASES ?? 40), (seed) =>
  soundnessCase(seed, covers),
);

/** Each arm takes its parameters' types, and must accept what the samples bind to them. */
function withSamples({ type, values, patterns }) {
  const winners = values.map((value) => naiveWinner(patterns, value));
  const arms = patterns.map((pattern, index) => {
    const bound = winners.filter((winner) => winner?.[0] === index);
    const lists = bound.map(([, args]) => `[${args.map((one) => sourceOf(one, true))}]`);
    const arm = `(...args) => { const seen: (typeof args)[] = [${lists}]; }`;
    const key = JSON.stringify(keyOf(pattern));
    return `${key}: ${pattern.guard ? `[${guardSourceOf(pattern)}, ${arm}]` : arm}`;
  });
  const constants = '{ one: 1, Names: { A: "A" } }';
  return call(type, `matchPattern(value, { ${arms} }, ${constants})`);
}

const allMalformed = [...malformed, ...dataMalformed].map(([pattern]) => pattern);
const rules = ["rules", "data", "tags"].map((name) => `patterns/types/${name}`);

/** Each file has one case on each line. */
const files = {
  accepted,
  mistakes: mistakes.map(([code]) => code),
  malformed: allMalformed.map((pattern) => site("any", [pattern], malformedConstants)),
  sampled: sampled.map(withSamples),
  twins: [site("'draft' | 'done'", ["draft", "done"]), site("Job", ["_", "job"])],
  generated: generated.map(({ type, patterns }) => site(type, patterns.map(keyOf))),
};
const header = `import { type EnumType, match, matchPattern, matchTag, type OptionValue, type Plain, type ResultValue }
  from "rusty-enum"; import { typeOf } from "./types/expect.js"; ${declarations} ${dataDeclarations}`;

let project = "";
beforeAll(() => {
  project = projectWithRuntime();
  cpSync(join(here, "../types/expect.ts"), join(project, "types/expect.ts"));
  cpSync(join(here, "types"), join(project, "patterns/types"), { recursive: true });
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

describe.each(["typescript-5", "typescript"])("%s", (compiler) => {
  let errors: string[];
  beforeAll(async () => {
    const output = await tsc(compiler, [...Object.keys(files), ...rules], "--noEmit");
    errors = output.trim().split(/\n(?=\S)/);
  });
  const errorsAt = (file, index) => errors.filter((e) => e.startsWith(`${file}.ts(${index + 2},`));

  test("holds every typing rule, and types the table's bindings", () => {
    expect(
      errors.filter((error) => !/^(mistakes|malformed|twins|sampled|generated)\./.test(error)),
    ).toEqual([]);
  });

  test("refuses the table's malformed patterns", () => {
    for (const [index, pattern] of allMalformed.entries()) {
      const found = errorsAt("malformed", index);
      expect.soft(found, pattern).toEqual([expect.stringContaining("PatternError<")]);
    }
  });

  test("refuses two catch-alls", () => {
    const refusal = expect.stringMatching(/match everything/);
    for (const index of files.twins.keys()) {
      expect(errorsAt("twins", index)).toEqual([refusal, refusal]);
    }
  });

  test("names each mistake in one error of a few lines", () => {
    for (const [index, [code, words]] of mistakes.entries()) {
      const found = errorsAt("mistakes", index);
      expect.soft(found, code).toEqual([expect.stringContaining(words)]);
      expect.soft(`${found}`.split("\n").length, code).toBeLessThanOrEqual(2);
    }
  });

  test("what passes as exhaustive never throws, and each binding fits its type", () => {
    let passed = 0;
    for (const [index, { values, patterns }] of sampled.entries()) {
      const found = errorsAt("sampled", index);
      const label = `${files.sampled[index]}\n${found}`;
      // The one error allowed is that of a missing case, at the brace that opens the arms.
      const brace = files.sampled[index].indexOf("matchPattern(value, {") + 21;
      const others = found.filter(
        (error) => !error.includes(`,${brace})`) || !/missing/.test(error),
      );
      expect.soft(others, label).toEqual([]);
      if (found.length > 0) continue;
      passed++;
      const arm = (pattern) =>
        pattern.guard ? [evaluate(guardSourceOf(pattern)), () => {}] : () => {};
      const arms = Object.fromEntries(patterns.map((pattern) => [keyOf(pattern), arm(pattern)]));
      for (const value of values) {
        const run = () =>
          matchPattern(evaluate(sourceOf(value, true)), arms, evaluate(constantsSource));
        expect.soft(run, label).not.toThrow();
      }
    }
    expect(passed / sampled.length).toBeGreaterThan(0.25);
    expect(passed / sampled.length).toBeLessThan(0.9);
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

test("holds every rule under TypeScript 6", async () => {
  expect(await tsc("typescript-6", rules, "--noEmit")).toBe("");
});

test("holds every rule under the strictest options, and emits declarations", async () => {
  const flags = `--exactOptionalPropertyTypes --noUncheckedIndexedAccess --declaration
    --emitDeclarationOnly --outDir out`.split(/\s+/);
  expect(await tsc("typescript", rules, ...flags)).toBe("");
});

test("an editor offers the missing arms", () => {
  const ts = require("typescript-5");
  const file = join(project, "editing.ts");
  const source = [
    header,
    call("Action", 'matchTag(value, "type", { log: (e) => e.text, /**/ })'),
    call("Action", 'matchTag(value, "type", { log: () => 0, _: () => 0, /**/ })'),
    call("Found", 'matchPattern(value, { "Ok(Some(name))": (name) => name, /**/ })'),
    call("Quiet", "match(value, { log: (text) => text, /**/ })"),
  ].join("\n");
  writeFileSync(file, source);
  const settings = {
    strict: true,
    lib: ["lib.es2022.d.ts"],
    module: ts.ModuleKind.NodeNext,
    types: [],
  };
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => settings,
    getScriptFileNames: () => [file],
    getScriptVersion: () => "0",
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(ts.sys.readFile(name)),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
  });
  const offers = [...source.matchAll(/\/\*\*\//g)].map(({ index }) =>
    service
      .getCompletionsAtPosition(file, index)
      .entries.map(({ name }) => name)
      .sort(),
  );
  expect(offers).toEqual([
    ["idle", "move"],
    ["idle", "move"],
    ['"Ok(None)"', "Err"],
    ["_", "idle"],
  ]);
});

const variants = (count) => `EnumType<{ ${times(count, (index) => `V${index}: boolean`)} }>`;
const tagged = (count) => times(count, (index) => `{ type: "v${index}"; on: boolean }`).join(" | ");

test.each([
  [
    "variants",
    (n) =>
      site(
        variants(n),
        times(n, (at) => `V${at}(true | false)`),
      ),
  ],
  ["fields", (n) => site(tagged(n), [...times(n - 1, (at) => `{ type: 'v${at}', on }`), "other"])],
  [
    "tags",
    (n) =>
      call(tagged(n), `matchTag(value, "type", { ${times(n, (at) => `v${at}: (e) => e.on`)} })`),
  ],
  [
    "a few arms of match",
    (n) => call(variants(n), "match(value, { V1: (on) => on, _: () => true })"),
  ],
  [
    "a pair with cases missing",
    (n) =>
      `// @ts-expect-error\n${site(
        `[${variants(n)}, ${variants(n)}]`,
        times(n, (at) => `(V${at}, V${at})`),
      )}`,
  ],
])("checking costs in step with the number of variants: %s", async (_, write) => {
  const instantiations = async (count) => {
    writeFileSync(join(project, "wide.ts"), `${header}\n${write(count)}`);
    const output = await tsc("typescript", ["wide"], "--noEmit", "--extendedDiagnostics");
    expect(output).not.toContain("error");
    return Number(/Instantiations:\s+(\d+)/.exec(output)[1]);
  };
  expect((await instantiations(100)) / (await instantiations(25))).toBeLessThan(4.5);
});
