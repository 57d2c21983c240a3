// V8 runs a wasm with a quick compiler, and optimises each function that uses up a budget. A hundred
// small files make it optimise a third of ours, which costs several times what compiling them does
// and takes a core from the bundler. The one way to say otherwise is a flag. V8 reads it as it
// creates a module, so it is raised for that moment only.

const flag = "--wasm-tiering-budget";
/** Near the most that the flag takes. Functions still use it up in a build that is long enough. */
const raised = 2_000_000_000;

/** By V8's major version. A flag cannot be read, and one left changed voids Node's code caches. */
const defaults: Record<number, number> = { 11: 1_800_000, 12: 13e6, 13: 13e6, 14: 13e6 };

/** Unless this is a Node that we know, and its user has left the flag alone. */
function budgetToRestore(): number | undefined {
  const { versions, execArgv } = process;
  if (["bun", "deno", "electron"].some((other) => other in versions)) return undefined;
  if (execArgv.some((argument) => argument.replaceAll("_", "-").startsWith(flag))) return undefined;
  return defaults[Number.parseInt(versions.v8, 10)];
}

export function moduleForShortRuns(bytes: Uint8Array<ArrayBuffer>): WebAssembly.Module {
  const budget = budgetToRestore();
  if (budget === undefined) return new WebAssembly.Module(bytes);
  const { setFlagsFromString } = process.getBuiltinModule("node:v8");
  setFlagsFromString(`${flag}=${raised}`);
  try {
    return new WebAssembly.Module(bytes);
  } finally {
    setFlagsFromString(`${flag}=${budget}`);
  }
}
