// The one validator, bundled in. This hop is JavaScript so that tsc, which reads the declaration
// beside it, keeps the other package out of this one's emitted types.
export { invalidOption, readOptions } from "../../babel-plugin/src/options.js";
