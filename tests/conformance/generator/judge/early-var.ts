// Two hosts mix up the variables of `const early = late; var late = …;`, and a control cannot show it.
//
// - Node 20's V8 reads `undefined` from `late` even afterwards, if a closure names it. So the
//   uncompiled run is the wrong one, while an inlined arm is no closure.
// - SWC's minifier gives `early` the later value. A second assignment stops that, until compiling
//   shows that the arm which holds it never runs.
import babel from "@babel/core";
import type { SourceFile } from "../../harness/program.js";
import { parseOptions } from "../../harness/tools/babel.js";
import type { Difference } from "./observations.js";

function copiesVarEarly(file: SourceFile): boolean {
  let found = false;
  babel.traverse(babel.parseSync(file.code, parseOptions(file)) as babel.types.File, {
    VariableDeclarator({ node: { init }, scope }) {
      if (init?.type !== "Identifier") return;
      const binding = scope.getBinding(init.name);
      found ||= binding?.kind === "var" && (init.start ?? 0) < (binding.identifier.start ?? 0);
    },
  });
  return found;
}

/** Whether the file has such a copy, and compiling took an `undefined` out of this line. */
export function isEarlyVar(file: SourceFile, { expected, actual }: Difference): boolean {
  const count = (line: string): number => line.split("undefined").length;
  return count(expected) > count(actual) && copiesVarEarly(file);
}
