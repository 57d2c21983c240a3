export { Err, None, Ok, Some } from "./constructors.js";
export { Enum } from "./enum.js";
export { MatchError } from "./errors.js";
export { ifLet, isEnum, match } from "./match.js";
export type { Arms, EnumFactory, EnumType } from "./types/enum.js";
export type { Option, Result } from "./types/option-result.js";
