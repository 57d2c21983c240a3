// Types that turn up in what TypeScript infers. A user's declaration files must be able to name them.

export type {
  ArgsIn,
  MatchArms,
  MethodArms,
  NamesIn,
  OptionArms,
  ResultArms,
} from "./enum/types/arms.js";
export type { Guard, Tagged } from "./enum/types/enum.js";
export type { IsGeneric, IsNever } from "./enum/types/generic.js";
export type {
  ArmsFor,
  AsyncArgument,
  AsyncMatch,
  IfLet,
  Match,
  MatchArgument,
  MethodArgument,
} from "./enum/types/match.js";
export type { Declared, Returned } from "./enum/types/outcome.js";
export type {
  AnyOption,
  AnyResult,
  ErrIn,
  Exit,
  Guiding,
  HasError,
  HasValue,
  Holding,
  OkIn,
  Payload,
  Sided,
  SomeOf,
} from "./enum/types/outcome-parts.js";
export type { OnlyVariants, RecoverArms, Recovery, Unhandled } from "./enum/types/recover.js";
export type {
  AsyncArm,
  ErrArm,
  ErrOut,
  ErrSide,
  Joined,
  Probed,
} from "./enum/types/released.js";
export type { OptionSchema, ResultSchema } from "./enum/types/schema.js";
export type {
  Agreeing,
  Compatible,
  Counted,
  FunctionsIn,
  Guided,
  Inferring,
  ResultOf,
  ResultOfEach,
  Ruling,
  Sealed,
} from "./enum/types/signature.js";
export type { Eventual } from "./outcome/types/async-result.js";
export type { Collection, ErrOfEach, ItemIn, List, OkOfEach } from "./outcome/types/collections.js";
export type { OptionFunctions, ResultFunctions } from "./outcome/types/functions.js";
export type { PatternArms } from "./patterns/types/match-pattern.js";
export type { TagArms } from "./patterns/types/match-tag.js";
export type { PlainEach, RevivedEach } from "./plain/types.js";
