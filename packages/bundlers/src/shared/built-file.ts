import { fileURLToPath } from "node:url";
import { wasmUrl } from "../compile/wasm-file.js";

/** A module that is loaded by its path. Counted from the wasm, as this runs from several depths. */
export const builtFile = (name: "loader" | "globs"): string =>
  fileURLToPath(new URL(`../../bundlers/dist/cjs/${name}.js`, wasmUrl()));
