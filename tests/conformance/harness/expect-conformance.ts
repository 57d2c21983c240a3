import { expect } from "vitest";
import { execute } from "./execute.js";
import { babel, executeUncompiled, type Pipeline } from "./pipelines.js";
import type { Program } from "./program.js";

/** The law, and the same decisions as Babel's, for one program in one pipeline. */
export async function expectConformance(program: Program, pipeline: Pipeline): Promise<void> {
  const { files, options, changedBy = [], refusedBy = [] } = program;
  const isUsed = (tool: string): boolean => pipeline.name.includes(tool);
  if (refusedBy.some(isUsed)) {
    expect(() => files.map((file) => pipeline.build(file))).toThrow();
    return;
  }
  const outputs = files.map((file) => pipeline.build(file, options));
  const comparable = (lines: string[]): string[] =>
    pipeline.lossy === "minifies"
      ? lines.map((line) => line.replace(/^names: .*/, "names"))
      : lines;
  const actual = comparable(await execute(outputs));
  let expected = comparable(await executeUncompiled(program));
  const mayDiffer = pipeline.lossy || changedBy.some(isUsed);
  if (mayDiffer && actual.join("\n") !== expected.join("\n")) {
    // Where the other tools alone change a line, either version of that line will do.
    const control = comparable(await execute(files.map((file) => pipeline.build(file))));
    const aligned = control.length === expected.length;
    expected = control.map((line, at) =>
      aligned && actual[at] === expected[at] ? (actual[at] ?? line) : line,
    );
  }
  expect(actual, outputs.map(({ code }) => code).join("\n")).toEqual(expected);

  const decided = files.map((file) => babel.build(file, options));
  expect(outputs.map(({ left }) => left)).toEqual(decided.map(({ left }) => left));
}
