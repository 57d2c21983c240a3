import { describe, expect, test } from "vitest";
import { reasons } from "../../packages/syntax/src/reasons.js";
import { withBabel, withStandalone, withSwc } from "./harness/compilers.js";
import { execute } from "./harness/execute.js";
import { expectConformance } from "./harness/expect-conformance.js";
import { fixtures, markedDecisions } from "./harness/fixtures.js";
import { babel, executeUncompiled, plainPipelines, standalone, swc } from "./harness/pipelines.js";
import { sourceFile } from "./harness/program.js";
import { brokenPromises } from "./harness/promises.js";
import { snapshotOf } from "./harness/snapshot.js";
import { unmappedLandmarks } from "./harness/source-maps.js";
import { alteredText } from "./harness/untouched-text.js";

const compilers = [
  { pipeline: babel, compile: withBabel },
  { pipeline: swc, compile: withSwc },
  { pipeline: standalone, compile: withStandalone },
].filter(({ pipeline }) => plainPipelines.includes(pipeline));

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

        if (pipeline === standalone) {
          expect(output.sites).toEqual(withBabel(file, settings).sites);
          expect(alteredText(file, output), output.code).toBeUndefined();
        }

        if (pipeline === swc && fixture.changedBy.includes("SWC")) continue;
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
  const shown = new Set(marked.flatMap((decision) => decision.split("left: ")[1] ?? []));
  // `too-deep` is in limits.test.ts. `unknown-syntax` needs a parser newer than the plugin.
  expect(Object.keys(reasons).filter((reason) => !shown.has(reason))).toEqual([
    "too-deep",
    "unknown-syntax",
  ]);
});

// A guard that always took its fallback would pass every fixture.
test.each(plainPipelines)("$name: our values pass the guard", async (pipeline) => {
  const file = sourceFile(
    "main.js",
    `import { Enum, Ok } from "rusty-enum";
    const values = [Ok(1), Enum().Other()];
    for (const value of values) {
      Object.defineProperty(Object.getPrototypeOf(value), "match", { value: () => "runtime", configurable: true });
    }
    const returned = (value) => value.match({ Ok: () => "inline", _: () => "inline" });
    const deeper = (value) => [value.match({ Ok: () => "inline", _: () => "inline" })];
    for (const value of values) log(returned(value), ...deeper(value));`,
  );
  expect(await execute([file])).toEqual(["runtime runtime", "runtime runtime"]);
  expect(await execute([pipeline.build(file, {})])).toEqual(["inline inline", "inline inline"]);
});
