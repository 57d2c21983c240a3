// SWC's minifier makes `see(1)` of `const early = late; var late = 1; see(early);`. A second assignment
// stops that, until compiling shows that the arm which holds it never runs.
import babel from "@babel/core";
import type { Pipeline } from "../../harness/pipelines.js";
import type { SourceFile } from "../../harness/program.js";
import { parseOptions } from "../../harness/tools/babel.js";
import type { Fault } from "./judge.js";

function readsVarEarly(file: SourceFile): boolean {
  let found = false;
  babel.traverse(babel.parseSync(file.code, parseOptions(file)) as babel.types.File, {
    ReferencedIdentifier({ node, scope }) {
      const binding = scope.getBinding(node.name);
      found ||= binding?.kind === "var" && (node.start ?? 0) < (binding.identifier.start ?? 0);
    },
  });
  return found;
}

/** Whether the fault is that minifier's: `undefined` was lost, in a file that reads a `var` early. */
export function isEarlyVar(file: SourceFile, pipeline: Pipeline, { text }: Fault): boolean {
  const [, uncompiled = 0, compiled = 0] = text
    .split("\n")
    .map((line) => line.split("undefined").length);
  return pipeline.name === "SWC, minified" && uncompiled > compiled && readsVarEarly(file);
}
