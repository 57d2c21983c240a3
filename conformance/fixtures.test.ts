import { describe, expect, test } from "vitest";
import { withBabel, withSwc } from "./harness/compilers.js";
import { expectConformance } from "./harness/expect-conformance.js";
import { fixtures, markedDecisions } from "./harness/fixtures.js";
import { babel, executeUncompiled, swc } from "./harness/pipelines.js";
import { brokenPromises } from "./harness/promises.js";
import { snapshotOf } from "./harness/snapshot.js";
import { unmappedLandmarks } from "./harness/source-maps.js";

const compilers = [
  { pipeline: babel, compile: withBabel },
  { pipeline: swc, compile: withSwc },
];

describe.each(fixtures.map((fixture) => [fixture.name, fixture]))("%s", (_, fixture) => {
  const settings = { plugin: fixture.options, keepSyntax: true, sourceMap: true };

  test("runs to its end uncompiled, and its page is current", async () => {
    const result = await executeUncompiled(fixture);
    expect(result).not.toEqual([]);
    expect(result.filter((line) => /^(uncaught|unhandled) /.test(line))).toEqual([]);
    await expect(snapshotOf(fixture, result)).toMatchFileSnapshot(fixture.snapshot);
  });

  test("its sites are decided as marked", () => {
    for (const file of fixture.files) {
      const decisions = withBabel(file, settings).sites.map(
        ({ line, compiled, reason }) => `${line}: ${compiled ? "compiled" : `left: ${reason}`}`,
      );
      expect(decisions).toEqual(markedDecisions(file));
    }
  });

  for (const { pipeline, compile } of compilers) {
    test(`${pipeline.name}: does what the uncompiled program does`, async () => {
      await expectConformance(fixture, pipeline);
    });

    test(`${pipeline.name}: keeps the promises about its output`, () => {
      for (const file of fixture.files) {
        const output = compile(file, settings);
        expect(brokenPromises(fixture.promises, file, output), output.code).toEqual([]);

        if (markedDecisions(file).some((decision) => decision.endsWith("compiled"))) {
          expect(unmappedLandmarks(file, output), output.code).toEqual([]);
        } else {
          expect(output.code).toBe(compile(file, { keepSyntax: true }).code);
        }

        // What a compiler did not report is really gone, and a second pass changes nothing.
        const { sites } = withBabel(output, settings);
        const compilable = sites.filter((site) => site.compiled);
        expect(compilable, output.code).toEqual([]);
        expect(compile(output, settings).code).toBe(compile(output, { keepSyntax: true }).code);
      }
    });
  }
});

test("every reason for leaving a site has a fixture", () => {
  const marked = fixtures.flatMap(({ files }) => files.flatMap(markedDecisions));
  const reasons = new Set(marked.flatMap((decision) => decision.split("left: ")[1] ?? []));
  // `unknown-syntax` is missing because only a parser newer than the plugin can produce it.
  expect([...reasons].sort()).toEqual([
    "accessor",
    "argument-count",
    "arms-not-literal",
    "computed-key",
    "duplicate-key",
    "dynamic-variant",
    "eval",
    "methods-skip",
    "nested-guards",
    "not-a-function",
    "optional-chain",
    "server-directive",
    "spread",
    "tagged-template",
    "unusual-key",
    "uses-this",
    "with",
  ]);
});
