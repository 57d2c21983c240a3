// The table of patterns and random patterns through every compiler, and the shape of their trees.
import * as t from "@babel/types";
import { describe, expect, test } from "vitest";
import {
  constantsSource,
  guardSourceOf,
  keyOf,
  randomMatch,
  sourceOf,
} from "../runtime/patterns/arbitrary.js";
import {
  dataMalformed,
  dataPreamble,
  dataRows,
  malformedConstants,
  tagRows,
} from "../runtime/patterns/data-table.js";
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
    `import { Enum, Err, matchPattern, matchTag, None, Ok, Some } from "rusty-enum";
    const Job = Enum();
    ${dataPreamble}
    ${code}`,
  );

/** A pattern is its text, or `[text, guard]`. */
const site = (subject, patterns, constants?) => {
  const arms = patterns.map((pattern, at) => {
    const [key, guard] = [pattern].flat();
    const arm = `(...args) => ["arm ${at}", args]`;
    return `${JSON.stringify(key)}: ${guard ? `[${guard}, ${arm}]` : arm}`;
  });
  return `matchPattern(${subject}, { ${arms} }${constants ? `, ${constants}` : ""})`;
};

/** Runs the call on each value, as statements and as an expression. */
const onEach = (values, call) =>
  `for (const value of [${values}]) {
    attempt(() => ${call});
    attempt(() => [${call}]);
  }`;

const trial = (patterns, values, subject = "value", constants?) =>
  onEach(values, site(subject, patterns, constants));

const table = fileWith(
  [
    ...[...rows, ...dataRows].map(({ pattern, guard, hits, misses, constants }) =>
      trial([[pattern, guard]], [...Object.keys(hits), ...misses], "value", constants),
    ),
    trial(["'\ud83d'", "\ud835\udc1a(x)"], ['"\\ud83d"', '"\\ufffd"', "Job.𝐚(1)"]),
  ].join("\n"),
);
const tags = fileWith(
  tagRows
    .flatMap(([tag, keys]) => {
      const arms = `{ ${keys.map((key, at) => `${key}: () => ${at}`)} }`;
      return [
        onEach([tag], `matchTag(value, ${arms})`),
        onEach([tag], `matchTag({ value }, "value", ${arms})`),
      ];
    })
    .join("\n"),
);
const refusedSites = [
  ...malformed.map(([pattern]) => site(1, ["_", pattern])),
  ...dataMalformed.map(([pattern]) => site(1, ["_", pattern], malformedConstants)),
];
const refused = fileWith(refusedSites.map((call) => `attempt(() => ${call});`).join("\n"));

function subjectLike({ array, object }) {
  if (array?.length === 2) return "[value?.[0], value?.[1]]";
  const fields = Object.keys(object ?? {}).map((key) => `"${key}": value?.["${key}"]`);
  return fields.length > 1 ? `{ ${fields} }` : "value";
}

const randomCount = Number(process.env.PATTERN_CASES ?? 40);
const random = fileWith(
  times(randomCount, (seed) => {
    const { patterns, values } = randomMatch(seed, { dataForms: seed % 4 > 0 });
    const sources = values.map((value, index) => sourceOf(value, index % 2 === 1));
    const arms = patterns.map((pattern) => [keyOf(pattern), guardSourceOf(pattern)]);
    return trial(arms, sources, subjectLike(values[0]), constantsSource);
  }).join("\n"),
);

const reasonsOf = ({ left }) => left.map((one) => /\((.+?)\)/.exec(one)[1]);

describe.each(plainPipelines)("$name", (pipeline) => {
  const compile = (code) => pipeline.build(fileWith(code), {});

  test("compiles the table, and matches as the runtime does", async () => {
    expect(pipeline.build(table, {}).left).toEqual([]);
    await expectConformance({ files: [table], options: {} }, pipeline);
  });

  test("compiles the table of tags, and picks as the runtime does", async () => {
    // `1e21` and `[["a"]]` are keys that no compiler needs to read.
    expect(new Set(reasonsOf(pipeline.build(tags, {})))).toEqual(
      new Set(["unusual-key", "computed-key"]),
    );
    expect(pipeline.build(tags, {}).left).toHaveLength(8);
    await expectConformance({ files: [tags], options: {} }, pipeline);
  });

  // Not a fixture, since a minifier may drop this error.
  test("reads an arm given by name even if another one runs", async () => {
    const file = fileWith('attempt(() => matchTag("a", { a: () => 1, b: late })); const late = 1;');
    expect(await execute([pipeline.build(file, {})])).toEqual(["throws ReferenceError"]);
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
      refusedSites.map(() => "malformed-pattern"),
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

  test("builds no object for a subject written as one", () => {
    const call = site("{ a, b: b() }", ["{ a: 1, b }", "{ b!: { c } }", "_"]).replace(
      /\["arm \d", args\]/g,
      "args",
    );
    const objects = (file) => nodesOf(file).filter((node) => t.isObjectExpression(node)).length;
    expect(objects(compile(`log((a, b) => ${call}, (a, b) => a && ${call});`))).toBe(
      objects(fileWith("")),
    );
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
    [
      "fields and ranges",
      (n) => times(n, (at) => `{ kind: 'k${at % 3}', size: ${at}..${at + 2}, f${at}: is string }`),
    ],
    ["pairs", (n) => times(n, (on) => `(${times(2 * n, (at) => (at >> 1 === on ? "A" : "_"))})`)],
  ])("output stays within ten times the input for %s", (_, patternsOf) => {
    const size = ({ code }) =>
      code.replace(/\s/g, "").length - dataPreamble.replace(/\s/g, "").length;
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
