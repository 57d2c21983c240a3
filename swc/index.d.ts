// The wasm is named in a config and never imported, so only its options have a type.
export type { Options } from "../packages/babel-plugin/dist/cjs/syntax/options.js";
