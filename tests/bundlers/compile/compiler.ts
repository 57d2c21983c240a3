import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { expect } from "vitest";
import { wasmUrl } from "../../../packages/bundlers/src/compile/wasm-file.js";
import { type CompileOptions, createCompiler } from "../../../packages/bundlers/src/compiler.js";

export const wasm = readFileSync(process.env.RUSTY_ENUM_STANDALONE_WASM ?? wasmUrl());
export const compile = await createCompiler(wasm);

export const imports = 'import { match } from "rusty-enum";\n';

/** The text of a file that has to compile. */
export function compiled(code: string, filename = "a.js", options?: CompileOptions): string {
  const result = compile(code, filename, options);
  expect(result.warning).toBeUndefined();
  expect(result.changed).toBe(true);
  return result.code;
}

function run(code: string): unknown[] {
  const logged: unknown[] = [];
  const log = (value: unknown) => logged.push(value);
  new Function("require", "log", code)(createRequire(import.meta.url), log);
  return logged;
}

/** Runs a script as written and compiled. It can use `match`, `Ok`, `Err` and `log`. */
export function expectLogs(script: string, expected: unknown[]): void {
  const code = `const { match, Ok, Err } = require("rusty-enum");\n${script}`;
  expect(run(code)).toEqual(expected);
  const output = compiled(code);
  expect(run(output), output).toEqual(expected);
}
