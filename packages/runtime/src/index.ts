export { MatchError } from "./enum/errors.js";
export { Enum } from "./enum/factory.js";
export { asyncMatch, ifLet, isEnum, match } from "./enum/match.js";
export type { EnumFactory, EnumPromise, EnumType, Schema, Variant } from "./enum/types/enum.js";
export type { AnyEnum, Arms } from "./enum/types/match.js";
export type { NoneValue, OptionPromise, OptionValue, SomeValue } from "./enum/types/option.js";
export type { ErrValue, OkValue, ResultPromise, ResultValue } from "./enum/types/result.js";
export type * from "./inferred.js";
export {
  enumifyAsyncFn,
  enumifyFn,
  intoOptionPromise,
  intoResultPromise,
} from "./outcome/catching.js";
export { Err, None, Ok, Some } from "./outcome/constructors.js";
export { Option } from "./outcome/option.js";
export { Result } from "./outcome/result.js";
export type { AsyncResult } from "./outcome/types/async-result.js";
export * from "./patterns/index.js";
export { revive, toPlain } from "./plain/plain.js";
export type { Plain, PlainTuple, PlainUnit, PlainVariant, Revived } from "./plain/types.js";
