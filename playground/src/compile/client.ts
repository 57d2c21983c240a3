import { connect } from "../connect.ts";
import { messageOf } from "../errors.ts";
import type { Pair } from "../run/program.ts";
import type { Executable } from "../run/protocol.ts";
import type { Settings } from "../settings.ts";
import type { Compiled, CompileResult } from "./result.ts";
import type { CompileWorker } from "./worker.ts";

const worker = connect<CompileWorker>(
  new Worker(new URL("./worker.ts", import.meta.url), { type: "module" }),
  "Babel",
);

const results = new WeakMap<Settings, Promise<CompileResult>>();

/** Compiles each settings object once, so that Run executes the very output that is shown. */
export function compileOnce(settings: Settings): Promise<CompileResult> {
  const result =
    results.get(settings) ??
    worker.compile(settings).catch((error) => ({ error: { message: messageOf(error) } }));
  results.set(settings, result);
  return result;
}

export async function executablesOf(
  { source, written, tsx }: Compiled,
  purpose: "run" | "bench",
): Promise<Pair<Executable>> {
  return {
    original: await worker.toExecutable(source, tsx ? "tsx" : "ts", purpose),
    compiled: await worker.toExecutable(written, "jsx", purpose),
  };
}
