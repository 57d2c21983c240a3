// The table of patterns and random patterns through every compiler, and the shape of their trees.
import * as t from "@babel/types";
import { describe, expect, test } from "vitest";
import { keyOf, randomMatch, sourceOf } from "../runtime/patterns/arbitrary.js";
import { malformed, rows } from "../runtime/patterns/table.js";
import { execute } from "./harness/execute.js";
import { expectConformance } from "./harness/expect-conformance.js";
import { plainPipelines } from "./harness/pipelines.js";
import { sourceFile } from "./harness/program.js";
import { nodesOf } from "./harness/syntax.js";

const times = (count, write) => Array.from({ length: count }, (_, index) => write(index));

const fileWith = (code) =>
  sourceFile(
    "main.js",
    `import { Enum, Err, matchPattern, None, Ok, Some } from "rusty-enum";
    const Job = Enum();
    ${code}`,
  );

const site = (subject, patterns) => {
  const arms = patterns.map(
    (key, at) => `${JSON.stringify(key)}: (...args) => ["arm ${at}", args]`,
  );
  return `matchPattern(${subject}, { ${arms} })`;
};

/** Runs the arms on each value, as statements and as an expression. */
const trial = (patterns, values, subject = "value") =>
  `for (const value of [${values}]) {
    attempt(() => ${site(subject, patterns)});
    attempt(() => [${site(subject, patterns)}]);
  }`;

const table = fileWith(
  [
    ...rows.map(({ pattern, hits, misses }) => trial([pattern], [...Object.keys(hits), ...misses])),
    trial(["'\ud83d'", "\ud835\udc1a(x)"], ['"\\ud83d"', '"\\ufffd"', "Job.𝐚(1)"]),
  ].join("\n"),
);
const refused = fileWith(
  malformed.map(([pattern]) => `attempt(() => ${site(1, ["_", pattern])});`).join("\n"),
);
const randomCount = Number(process.env.PATTERN_CASES ?? 30);
const random = fileWith(
  times(randomCount, (seed) => {
    const { patterns, values } = randomMatch(seed);
    const sources = values.map((value, index) => sourceOf(value, index % 2 === 1));
    const subject = values[0].array?.length === 2 ? "[value?.[0], value?.[1]]" : "value";
    return trial(patterns.map(keyOf), sources, subject);
  }).join("\n"),
);

const reasonsOf = ({ left }) => left.map((one) => /\((.+?)\)/.exec(one)[1]);

describe.each(plainPipelines)("$name", (pipeline) => {
  const compile = (code) => pipeline.build(fileWith(code), {});

  test("compiles the table, and matches as the runtime does", async () => {
    expect(pipeline.build(table, {}).left).toEqual([]);
    await expectConformance({ files: [table], options: {} }, pipeline);
  });

  test("matches random patterns as the runtime does", async () => {
    // A few have a single arm with dozens of positions and alternatives.
    const reasons = reasonsOf(pipeline.build(random, {}));
    expect(reasons.filter((reason) => reason !== "pattern-size")).toEqual([]);
    expect(reasons.length).toBeLessThan(randomCount / 5);
    await expectConformance({ files: [random], options: {} }, pipeline);
  });

  test("leaves the table's malformed patterns to the runtime", () => {
    expect(reasonsOf(pipeline.build(refused, {}))).toEqual(
      malformed.map(() => "malformed-pattern"),
    );
  });

  const reducer = ["(A, X(1))", "(_, Y)", "(A | B, X(n))", "(C(Some(n)), _)", "(_, X(2))", "_"];

  test("writes each arm once, and builds no array for a subject written as one", () => {
    const arms = reducer.map((pattern, index) => `"${pattern}": () => "arm ${index}"`);
    const call = `matchPattern([a, b], { ${arms} })`;
    for (const code of [
      `(a, b) => ${call}`,
      `(a, b) => a && ${call}`,
      `(a, b, c = ${call}) => c`,
    ]) {
      const nodes = nodesOf(compile(`log(${code});`));
      const written = nodes.filter((node) => t.isStringLiteral(node) && /^arm/.test(node.value));
      expect(written).toHaveLength(reducer.length);
      expect(nodes.filter((node) => t.isArrayExpression(node))).toEqual([]);
    }
  });

  test("tests each position once", async () => {
    const output = compile(`
      const counted = (value, reads) => new Proxy(value, {
        get: (target, key) => (key === "_variant" && reads.push(key), target[key]),
      });
      const run = (a, b) => ${site("[a, b]", reducer)};
      const counts = new Set();
      for (const a of [Job.A(), Job.B(), Job.C(None()), Job.D()]) {
        for (const b of [Job.X(1), Job.X(2), Job.Y(), Job.Z()]) {
          const reads = [[], []];
          run(counted(a, reads[0]), counted(b, reads[1]));
          for (const { length } of reads) counts.add(length);
        }
      }
      log(Math.max(...counts));`);
    expect(await execute([output])).toEqual(["1"]);
  });

  test.each([
    [
      "a product of alternatives",
      (n) => [`(${times(Math.min(n, 15), () => "Idle | Run | Done")})`],
    ],
    ["a diagonal", (n) => times(n, (on) => `(${times(n, (at) => (at === on ? "A(x)" : "_"))})`)],
    ["a table", (n) => times(n * 4, (at) => `(S${at % n}(x), E${Math.floor(at / n)})`)],
    ["states, then events", (n) => times(n, (at) => [`(S${at}, E${at})`, `(_, E${at}(x))`]).flat()],
    ["pairs", (n) => times(n, (on) => `(${times(2 * n, (at) => (at >> 1 === on ? "A" : "_"))})`)],
  ])("output stays within ten times the input for %s", (_, patternsOf) => {
    const size = ({ code }) => code.replace(/\s/g, "").length;
    for (const count of [4, 20]) {
      const code = `log((value) => ${site("value", patternsOf(count))});`;
      const output = compile(code);
      expect(output.left).toEqual([]);
      expect(size(output) / size(fileWith(code))).toBeLessThan(10);
    }
  });

  test("takes 500 alternatives, and sites inside 20 others", async () => {
    const inner = 'matchPattern([Ok(Some(n + 1)), 0], { "(Ok(Some(n)), 0)": (n) => ';
    const file = fileWith(`
      ${trial([times(500, (n) => `V${n}(${n})`).join("|")], ["Job.V499(499)", "Job.V1(2)"])}
      const n = 0;
      log(${inner.repeat(20)}n${" })".repeat(20)});`);
    expect(pipeline.build(file, {}).left).toEqual([]);
    await expectConformance({ files: [file], options: {} }, pipeline);
  });

  test("leaves what nests too deeply, or would grow too large", () => {
    const nested = (depth) => `${"Some(".repeat(depth)}x${")".repeat(depth)}`;
    const product = `(${times(15, () => "A(1) | B(2)")})`;
    const reasonFor = (pattern) => reasonsOf(compile(`log(${site("Job", [pattern])});`));
    expect(reasonFor(nested(32))).toEqual([]);
    for (const pattern of [nested(33), nested(20_000), product, `-${"9".repeat(400)}`]) {
      expect(reasonFor(pattern)).toEqual(["pattern-size"]);
    }
  });
});
