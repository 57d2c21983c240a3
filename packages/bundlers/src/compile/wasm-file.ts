/** Where the standalone wasm is. This code runs from several depths inside packages/bundlers. */
export function wasmUrl(): URL {
  const here = import.meta.url;
  const packages = here.slice(0, here.lastIndexOf("/bundlers/"));
  return new URL(`${packages}/swc-plugin-wasm/wasm/rusty_enum_standalone.wasm`);
}

export function readWasm(): Uint8Array<ArrayBuffer> {
  // Not an import, which a bundler would try to resolve for the browser.
  const fs = globalThis.process?.getBuiltinModule?.("node:fs");
  if (!fs) {
    const advice = 'Fetch "rusty-enum/compiler.wasm" and pass it to createCompiler.';
    throw new Error(`rusty-enum: compile() cannot read files here. ${advice}`);
  }
  return fs.readFileSync(wasmUrl());
}
