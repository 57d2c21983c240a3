import { createCompiler } from "rusty-enum/compiler";
import wasmUrl from "rusty-enum/compiler.wasm?url";
import { messageOf } from "../errors.ts";
import type { Swc } from "./swc.ts";

let loading: Promise<Swc> | undefined;

/** Fetches the wasm when it is first wanted, and again next time if that fails. */
export function loadSwc(): Promise<Swc> {
  loading ??= fetchWasm()
    .then(createCompiler)
    .catch((error) => {
      loading = undefined;
      throw new Error(`SWC could not be loaded (${messageOf(error)}).`);
    });
  return loading;
}

/** As bytes, since compiling a stream needs a content type that not every static host sends. */
async function fetchWasm(): Promise<ArrayBuffer> {
  const response = await fetch(wasmUrl);
  if (!response.ok) throw new Error(`HTTP ${response.status}`);
  return response.arrayBuffer();
}
