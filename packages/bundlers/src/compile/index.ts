/// <reference lib="dom" />
import { invalidOption, optionsForFile, readOptions } from "../../../syntax/src/options.js";
import { mayHoldSite } from "../../../syntax/src/text-filter.js";
import { Instance, isStandalone } from "./instance.js";
import { syntaxesOf } from "./syntax.js";
import { moduleForShortRuns } from "./tiering.js";
import type { Compile, CompileResult, SourceMapObject, WasmSource } from "./types.js";
import { readWasm } from "./wasm-file.js";

function mapOf(code: string, filename: string, mappings: string): SourceMapObject {
  return { version: 3, sources: [filename], sourcesContent: [code], names: [], mappings };
}

/** `load` is called once, at the first file that can hold a site. */
function compilerOver(load: () => WebAssembly.Module): Compile {
  let module: WebAssembly.Module | undefined;
  let instance: Instance | undefined;

  return (code, filename, given = {}) => {
    if (typeof code !== "string" || typeof filename !== "string") {
      const got = `${typeof code} and ${typeof filename}`;
      throw new TypeError(`rusty-enum: the code and the file name must be strings, got ${got}.`);
    }
    const options = optionsForFile(readOptions(given, ["sourceMap", "syntax"]), filename);
    const syntaxes = syntaxesOf(filename, given.syntax);
    const { sourceMap = false } = given;
    if (typeof sourceMap !== "boolean")
      throw invalidOption("sourceMap", "true or false", sourceMap);

    const untouched: CompileResult = { code, map: undefined, changed: false, sites: [] };
    // Skipped methods are listed among the sites, whatever `report` says.
    if (!mayHoldSite(code, { ...options, methods: "guard" })) return untouched;

    module ??= load();
    instance ??= new Instance(module);
    const reply = instance.run({ options, syntaxes, sourceMap }, code);
    if (instance.isSpent) instance = undefined;

    if ("failure" in reply) {
      const warning = `rusty-enum: ${filename} left to the runtime: ${reply.failure}`;
      return { ...untouched, warning };
    }
    const { sites, changed, mappings } = reply;
    if (!changed) return { ...untouched, sites };
    const map = sourceMap ? mapOf(code, filename, mappings) : undefined;
    return { code: reply.code, map, changed, sites };
  };
}

/**
 * Compiles one file's sites and keeps the rest of its text, types included. For Node and Bun.
 *
 * @example
 * const { code, map, warning } = compile(source, "src/job.ts", { sourceMap: true });
 */
export const compile: Compile = /* @__PURE__ */ compilerOver(() => moduleForShortRuns(readWasm()));

/**
 * Makes a `compile` from the contents of `rusty-enum/compiler.wasm`, where it cannot read files.
 *
 * @example
 * const compile = await createCompiler(await WebAssembly.compileStreaming(fetch(wasmUrl)));
 */
export async function createCompiler(wasm: WasmSource): Promise<Compile> {
  const module =
    wasm instanceof WebAssembly.Module ? wasm : await WebAssembly.compile(wasm as BufferSource);
  if (!isStandalone(module)) {
    throw new Error(
      'rusty-enum: createCompiler got a wasm that is not "rusty-enum/compiler.wasm".',
    );
  }
  return compilerOver(() => module);
}
