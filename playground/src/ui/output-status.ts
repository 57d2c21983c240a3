import type { CompileResult } from "../compile/result.ts";
import { type Compiler, compilerNames } from "../settings.ts";
import { byId, fill, setNotice } from "./dom.ts";

let hasOutput = false;

export function showLoading(compiler: Compiler): void {
  byId("output-pane").classList.add("stale");
  fill(byId("output-status"), `Loading ${compilerNames[compiler]}…`);
}

/** Says what the output pane holds: whose output it is, and whether it is current. */
export function showOutputStatus(result: CompileResult): void {
  const failed = "error" in result;
  const status = byId("output-status");
  byId("output-pane").classList.toggle("stale", failed);
  if (failed) {
    fill(status, hasOutput ? "The last output that compiled" : "Nothing has compiled yet");
    return;
  }
  hasOutput = true;
  fill(status, `Compiled by ${compilerNames[result.compiler]}, laid out by Prettier`);
  setNotice(
    byId("swc-notice"),
    result.swcFailure && `${result.swcFailure} This is Babel's output.`,
  );
}
