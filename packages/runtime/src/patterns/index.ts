export { matchPattern } from "./match-pattern.js";
export type { MatchPattern } from "./types/match-pattern.js";
