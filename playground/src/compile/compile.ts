import { messageOf } from "../errors.ts";
import type { Settings } from "../settings.ts";
import { compileWithBabel, offsetOf, parseSource } from "./babel.ts";
import { layOut } from "./lay-out.ts";
import { locateSites } from "./locate.ts";
import type { Compiled, CompileError, CompileResult } from "./result.ts";
import { compileWithSwc } from "./swc.ts";

/** Babel always runs: it places syntax errors, lists the sites, and stands in when SWC cannot. */
export async function compile(
  { source, compiler, methods }: Settings,
  pageUrl: string,
): Promise<CompileResult> {
  try {
    const { ast, tsx } = parseSource(source);
    let raw = compileWithBabel(source, tsx, methods);
    let writer: Pick<Compiled, "compiler" | "swcFailure"> = { compiler };
    if (compiler === "swc") {
      try {
        raw = await compileWithSwc({ source, methods }, pageUrl, raw.sites);
      } catch (error) {
        writer = { compiler: "babel", swcFailure: messageOf(error) };
      }
    }
    const output = await layOut(raw, source).catch((error) => {
      // Not rethrown as it is, because its position is not in the source.
      throw new Error(`The output could not be laid out: ${messageOf(error)}`);
    });
    return { source, tsx, ...writer, ...output, ...locateSites(source, ast, raw.sites) };
  } catch (error) {
    return { error: describe(error) };
  }
}

function describe(error: unknown): CompileError {
  const [firstLine = ""] = messageOf(error).split("\n");
  if (/call stack|too much recursion/.test(firstLine)) {
    return { message: "This program is nested too deeply to compile in a browser." };
  }
  const message = firstLine.replace(/^\S*playground\.tsx?: /, "").replace(/ \(\d+:\d+\):?$/, "");
  return { message, offset: offsetOf(error) };
}
