/** @internal */
export { $patterns } from "./compiled.js";
export { matchPattern } from "./match-pattern.js";
export { matchTag } from "./match-tag.js";
export type { MatchPattern } from "./types/match-pattern.js";
export type { MatchTag } from "./types/match-tag.js";
