export { field, serde, variant } from "./schema/attributes.js";
export { array, codec, lazy, omittable, option, result } from "./schema/combinators.js";
export { defineEnum, variantsOf } from "./schema/define-enum.js";
export { bool, char, jsonValue, literal, string } from "./schema/leaves.js";
export {
  f32,
  f64,
  i8,
  i16,
  i32,
  i64,
  i128,
  isize,
  range,
  u8,
  u16,
  u32,
  u64,
  u128,
  usize,
} from "./schema/numeric.js";
export { record } from "./schema/record.js";
export { decode, encode } from "./schema/run.js";
export { decodeJson, encodeJson } from "./schema/text/index.js";
export type {
  FieldAttributes,
  StructAttributes,
  VariantAttributes,
} from "./schema/types/attributes.js";
export type { Described, DescribedEnum, Infer } from "./schema/types/described.js";
export type { Description } from "./schema/types/description.js";
export type * from "./schema/types/inferred.js";
export type { Encoded, JsonValue } from "./schema/types/json.js";
export type { EnumOptions, Limits, RenameRule } from "./schema/types/options.js";
export type { Issue } from "./schema/types/standard.js";
