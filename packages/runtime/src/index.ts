export { MatchError } from "./enum/errors.js";
export { Enum } from "./enum/factory.js";
export { asyncMatch, ifLet, isEnum, match } from "./enum/match.js";
export type { Arms } from "./enum/types/arms.js";
export type { EnumFactory, EnumPromise, EnumType, Schema, Variant } from "./enum/types/enum.js";
export type { AnyEnum } from "./enum/types/match.js";
export type {
  ErrValue,
  NoneValue,
  OkValue,
  OptionPromise,
  OptionValue,
  ResultPromise,
  ResultValue,
  SomeValue,
} from "./enum/types/outcome.js";
export type { ErrOf, OkOf } from "./enum/types/outcome-parts.js";
export { withMembers } from "./enum/with-members.js";
export type * from "./inferred.js";
export { ErrAsync, OkAsync } from "./outcome/async-constructors.js";
export {
  enumifyAsyncFn,
  enumifyFn,
  intoOptionPromise,
  intoResultPromise,
} from "./outcome/catching.js";
export { Err, None, Ok, Some } from "./outcome/constructors.js";
/** @internal */
export {
  $optionGen,
  $optionGenAsync,
  $resultGen,
  $resultGenAsync,
} from "./outcome/gen-compiled.js";
export { Option } from "./outcome/option.js";
export { Result } from "./outcome/result.js";
export type { AsyncResult } from "./outcome/types/async-result.js";
export * from "./patterns/index.js";
export { equals } from "./plain/equals.js";
export { keyOf } from "./plain/key-of.js";
export { revive, toPlain } from "./plain/plain.js";
export type { Plain, PlainTuple, PlainUnit, PlainVariant, Revived } from "./plain/types.js";
