// Types that turn up in what TypeScript infers. A user's declaration files must be able to name them.

export type {
  ArrayOf,
  BigintLeaf,
  CodecOf,
  Composed,
  FieldOf,
  KeyedRecordOf,
  LazyOf,
  Leaf,
  NumberLeaf,
  OmittableOf,
  OptionOf,
  RecordOf,
  ResultOf,
  SerdeOf,
} from "./composed.js";
export type {
  DescribedProps,
  DescribedValue,
  EnumOf,
  Merged,
  NameOf,
  Payloads,
  Settled,
  Shaped,
} from "./described.js";
export type { Bare, VariantOf } from "./description.js";
export type { EnumJson, FormOf, IsSerde, Json, Keyed, PartsJson, SerdeIn } from "./json.js";
export type { Encodable, LeafOutput, Missing, OneWayIn } from "./leaves.js";
export type { FieldSpellings, Renamed, Spellings } from "./options.js";
export type { JsonSchemaOptions, LeafOptions, StandardSchema, TypeOf } from "./standard.js";
