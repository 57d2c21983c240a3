// A file of its own in dist, since loading it takes longer than loading the rest of an adapter.
export { createFilter } from "@rollup/pluginutils";
