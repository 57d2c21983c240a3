/** Where the standalone wasm is. This code runs from several depths inside packages/bundlers. */
export function wasmUrl(): URL {
  const here = import.meta.url;
  const packages = here.slice(0, here.lastIndexOf("/bundlers/"));
  return new URL(`${packages}/swc-plugin-wasm/wasm/rusty_enum_standalone.wasm`);
}

function whyNoFiles(): string {
  const node = globalThis.process?.versions?.node;
  return node
    ? `the compiler needs Node 20.19 or a later 20, or 22.3 and up. This is Node ${node}.`
    : 'compile() cannot read files here. Fetch "rusty-enum/compiler.wasm" and pass it to createCompiler.';
}

export function readWasm(): Uint8Array<ArrayBuffer> {
  // Not an import, which a bundler would try to resolve for the browser.
  const fs = globalThis.process?.getBuiltinModule?.("node:fs");
  if (!fs) throw new Error(`rusty-enum: ${whyNoFiles()}`);
  return fs.readFileSync(wasmUrl());
}
