export { array, lazy, option, record, result } from "./schema/combinators.js";
export { defineEnum, variantsOf } from "./schema/define-enum.js";
export { decode, encode } from "./schema/run.js";
export type * from "./schema/types/composed.js";
export type {
  Described,
  DescribedEnum,
  DescribedProps,
  Description,
  Infer,
} from "./schema/types/described.js";
export type { Encoded } from "./schema/types/json.js";
export type { EnumOptions, RenameRule } from "./schema/types/options.js";
export type { Issue } from "./schema/types/standard.js";
