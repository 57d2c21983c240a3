export { array, lazy, option, record, result } from "./schema/combinators.js";
export { defineEnum, variantsOf } from "./schema/define-enum.js";
export { decode, encode } from "./schema/run.js";
export type {
  Described,
  DescribedEnum,
  Description,
  Infer,
} from "./schema/types/described.js";
export type * from "./schema/types/inferred.js";
export type { Encoded } from "./schema/types/json.js";
export type { EnumOptions, RenameRule } from "./schema/types/options.js";
export type { Issue } from "./schema/types/standard.js";
