// The few WASI calls that Rust's standard library links in. `node:wasi` would print a warning, and
// browsers have none.

const success = 0;

/** `print` receives what the wasm writes, which is only ever a panic's message. */
export function wasiImports(
  memory: () => ArrayBuffer,
  print: (bytes: Uint8Array) => void,
): WebAssembly.ModuleImports {
  return {
    // Seeds hash maps. Whatever is in the buffer will do, and keeps every run the same.
    random_get: () => success,
    environ_get: () => success,
    environ_sizes_get(count: number, size: number) {
      const view = new DataView(memory());
      view.setUint32(count, 0, true);
      view.setUint32(size, 0, true);
      return success;
    },
    fd_write(_file: number, slices: number, count: number, written: number) {
      const view = new DataView(memory());
      let total = 0;
      for (let slice = slices; slice < slices + count * 8; slice += 8) {
        const length = view.getUint32(slice + 4, true);
        print(new Uint8Array(view.buffer, view.getUint32(slice, true), length));
        total += length;
      }
      view.setUint32(written, total, true);
      return success;
    },
    proc_exit(status: number) {
      throw new WebAssembly.RuntimeError(`exit with status ${status}`);
    },
  };
}
