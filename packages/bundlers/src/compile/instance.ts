// One running copy of the standalone wasm. standalone/src/lib.rs is the other side of this.
import type { Options } from "../../../syntax/src/options.js";
import type { SiteRecord, Syntax } from "./types.js";
import { wasiImports } from "./wasi.js";

export interface Request {
  options: Options;
  syntaxes: Syntax[];
  sourceMap: boolean;
}

export type Reply =
  { sites: SiteRecord[]; changed: boolean; code: string; mappings: string } | { failure: string };

interface Exports {
  memory: WebAssembly.Memory;
  reserve(length: number): number;
  compile(requestLength: number, codeLength: number): number;
}

/** A wasm memory never shrinks, so an instance that a huge file has grown past this is let go. */
const memoryLimit = 64 * 2 ** 20;
/** For one UTF-16 unit. */
const mostUtf8Bytes = 3;

const encoder = new TextEncoder();
const decoder = new TextDecoder("utf-8", { ignoreBOM: true });

export function isStandalone(module: WebAssembly.Module): boolean {
  const names = WebAssembly.Module.exports(module).map(({ name }) => name);
  return names.includes("reserve") && names.includes("compile");
}

export class Instance {
  private readonly exports: Exports;
  private printed = "";
  private hasTrapped = false;

  constructor(module: WebAssembly.Module) {
    const wasi = wasiImports(
      () => this.exports.memory.buffer,
      (bytes) => {
        this.printed += decoder.decode(bytes);
      },
    );
    const { exports } = new WebAssembly.Instance(module, { wasi_snapshot_preview1: wasi });
    this.exports = exports as unknown as Exports;
  }

  /** After a trap, the wasm's stack and heap are as the interrupted call left them. */
  get isSpent(): boolean {
    return this.hasTrapped || this.exports.memory.buffer.byteLength > memoryLimit;
  }

  run(request: Request, code: string): Reply {
    try {
      return this.exchange(JSON.stringify(request), code);
    } catch (error) {
      this.hasTrapped = true;
      return { failure: this.explain(error as Error) };
    }
  }

  private exchange(request: string, code: string): Reply {
    const { memory, reserve, compile } = this.exports;
    const room = (request.length + code.length) * mostUtf8Bytes;
    // Addresses come back signed. Each call may grow the memory, which replaces its buffer.
    const start = reserve(room) >>> 0;
    const input = new Uint8Array(memory.buffer, start, room);
    const requestLength = encoder.encodeInto(request, input).written;
    const codeLength = encoder.encodeInto(code, input.subarray(requestLength)).written;
    if (codeLength !== code.length && /\p{Surrogate}/u.test(code)) {
      return { failure: "it holds half of a surrogate pair, which UTF-8 cannot carry" };
    }

    const table = compile(requestLength, codeLength) >>> 0;
    const slices = new Uint32Array(memory.buffer, table, 6);
    const text = (index: number): string =>
      decoder.decode(new Uint8Array(memory.buffer, slices[index * 2], slices[index * 2 + 1]));
    return { ...JSON.parse(text(0)), code: text(1), mappings: text(2) };
  }

  private explain({ message }: Error): string {
    const panic = this.printed.replace(/^note: .*/m, "").trim();
    if (panic) return `the compiler failed (${panic.replace(/\s+/g, " ")})`;
    // The engine's stack ran out, or the one that the wasm keeps at the bottom of its memory.
    const isOverflow = /call stack|recursion|out of bounds/i.test(message);
    return isOverflow ? "it nests too deeply" : `the compiler failed (${message})`;
  }
}
