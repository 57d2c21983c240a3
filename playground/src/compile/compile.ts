import { messageOf } from "../errors.ts";
import type { Settings } from "../settings.ts";
import { compileWithBabel, offsetOf, parseSource } from "./babel.ts";
import { layOut } from "./lay-out.ts";
import { locateSites } from "./locate.ts";
import type { Compiled, CompileError, CompileResult, RawOutput } from "./result.ts";
import { compileWithSwc, type Swc } from "./swc.ts";

/** Babel always parses, to place syntax errors and arms. It also stands in when SWC fails. */
export async function compile(
  { source, compiler, methods }: Settings,
  loadSwc: () => Promise<Swc>,
): Promise<CompileResult> {
  try {
    const { ast, tsx } = parseSource(source);
    let raw: RawOutput | undefined;
    let writer: Pick<Compiled, "compiler" | "swcFailure"> = { compiler };
    if (compiler === "swc") {
      try {
        raw = compileWithSwc(await loadSwc(), source, tsx, methods);
      } catch (error) {
        writer = { compiler: "babel", swcFailure: messageOf(error) };
      }
    }
    raw ??= compileWithBabel(source, tsx, methods);
    const output = await layOut(raw, source).catch((error) => {
      // Not rethrown as it is, because its position is not in the source.
      throw new Error(`The output could not be laid out: ${messageOf(error)}`);
    });
    return {
      source,
      tsx,
      ...writer,
      written: raw.code,
      ...output,
      ...locateSites(source, ast, raw.sites),
    };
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
