// Types that turn up in what TypeScript infers. A user's declaration files must be able to name them.
export type { Eventual } from "./async-result.js";
export type { OptionFunctions, ResultFunctions } from "./functions.js";
export type { AsyncMatch, IfLet, Match } from "./match.js";
export type { AnyOption, SomeOf } from "./option.js";
export type { PlainEach, RevivedEach } from "./plain.js";
export type { AnyResult, ErrOf, Exit, Guiding, OkOf, Payload } from "./result.js";
