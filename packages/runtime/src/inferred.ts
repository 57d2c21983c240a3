// Types that turn up in what TypeScript infers. A user's declaration files must be able to name them.

export type { AsyncMatch, IfLet, Match } from "./enum/types/match.js";
export type { AnyOption, SomeOf } from "./enum/types/option.js";
export type { AnyResult, ErrOf, Exit, Guiding, OkOf, Payload } from "./enum/types/result.js";
export type { Eventual } from "./outcome/types/async-result.js";
export type { OptionFunctions, ResultFunctions } from "./outcome/types/functions.js";
export type { PlainEach, RevivedEach } from "./plain/types.js";
