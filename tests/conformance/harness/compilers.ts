// Our compilers behind one signature, through the package's public entries.
export { withBabel } from "./tools/babel.js";
export { withStandalone } from "./tools/standalone.js";
export { withSwc } from "./tools/swc.js";
export type { Output, Settings } from "./tools/tool.js";
