// Plays the part of an SWC that does not exist yet: one whose nodes have more fields than we know.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { wasiImports } from "../../packages/bundlers/src/compile/wasi.js";
import { committedDir } from "../../packages/swc-plugin-wasm/scripts/paths.js";

const wasm = readFileSync(process.env.RUSTY_ENUM_WASM ?? join(committedDir, "rusty_enum.wasm"));

// CBOR, for numbers and lengths below 24. A struct is a list, and an enum's variant a tag from 1.
const list = (...items: number[][]): number[] => [0x80 + items.length, ...items.flat()];
const variant = (tag: number, value: number[]): number[] => [0xc0 + tag, ...value];
const text = (ascii: string): number[] => [0x60 + ascii.length, ...Buffer.from(ascii)];
const [span, context, none, no] = [list([1], [2]), [0], list(), [0xf4]];

/** The script `x.match({})`, where `x` has these fields after its known ones. */
function scriptWith(...added: number[][]): Buffer {
  const receiver = variant(15, list(span, context, text("x"), no, ...added));
  const callee = variant(9, list(span, receiver, variant(1, list(span, text("match")))));
  const arms = list(none, variant(3, list(span, list())));
  const call = variant(12, list(span, context, variant(3, callee), list(arms), none));
  return Buffer.from(variant(2, list(span, list(variant(19, list(span, call))), none)));
}

interface Plugin {
  memory: WebAssembly.Memory;
  __alloc(length: number): number;
  __transform_plugin_process_impl(...args: number[]): number;
}

/** To every other question, such as for options or comments, 0 means that there are none. */
function orZero(known: WebAssembly.ModuleImports): WebAssembly.ModuleImports {
  return new Proxy(known, { get: (_, name: string) => known[name] ?? (() => 0) });
}

function runPlugin(program: Buffer): { result: Buffer; printed: string } {
  const outcome = { result: Buffer.alloc(0), printed: "" };
  const setResult = (start: number, length: number): void => {
    outcome.result = Buffer.from(plugin.memory.buffer.slice(start, start + length));
  };
  const wasi = wasiImports(
    () => plugin.memory.buffer,
    (bytes) => {
      outcome.printed += Buffer.from(bytes);
    },
  );
  const imports = {
    env: orZero({ __set_transform_result: setResult }),
    wasi_snapshot_preview1: orZero(wasi),
  };
  const plugin = new WebAssembly.Instance(new WebAssembly.Module(wasm), imports)
    .exports as unknown as Plugin;
  const start = plugin.__alloc(program.length);
  new Uint8Array(plugin.memory.buffer).set(program, start);
  expect(plugin.__transform_plugin_process_impl(start, program.length, 1, 0)).toBe(0);
  return outcome;
}

test("a tree as today's SWC sends it is compiled", () => {
  const { result, printed } = runPlugin(scriptWith());
  expect(printed).toBe("");
  expect(result.includes("_variant")).toBe(true);
});

test("a tree with a field that the plugin would lose comes back as it was, with a warning", () => {
  const program = scriptWith(text("new"));
  expect(runPlugin(program)).toEqual({
    result: program,
    printed: "rusty-enum: <input> left to the runtime: this version of SWC is not supported\n",
  });
});
