// Types that turn up in what TypeScript infers. A user's declaration files must be able to name them.
export type { ArrayOf, Composed, LazyOf, OptionOf, RecordOf, ResultOf } from "./composed.js";
export type { DescribedProps, Merged, Payloads, Shaped } from "./described.js";
export type { EnumJson, FormOf, IsSerde, Json, PartsJson, SerdeIn } from "./json.js";
export type { Renamed, Spellings } from "./options.js";
export type { StandardSchema, TypeOf } from "./standard.js";
