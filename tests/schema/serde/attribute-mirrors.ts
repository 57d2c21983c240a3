// The types of src/attributes.rs as descriptions.
import {
  array,
  bool,
  char,
  defineEnum,
  f32,
  f64,
  field,
  i8,
  i16,
  i32,
  i64,
  i128,
  jsonValue,
  lazy,
  omittable,
  option,
  range,
  record,
  result,
  serde,
  string,
  u8,
  u16,
  u32,
  u64,
  u128,
  variant,
} from "rusty-enum/schema";

const flatten = (description) => field(description, { flatten: true });
const other = variant(null, { other: true });

const Color = defineEnum({ Red: null, Green: null });
const Size = defineEnum(
  { ExtraSmall: null, ExtraLarge: variant(null, { rename: "XL", alias: "off" }) },
  { tagging: "external", renameAll: "kebab-case" },
);
const Strict = serde(
  { id: field(u8, { alias: "ids" }), note: option(u8) },
  { denyUnknownFields: true },
);
const Untagged = defineEnum(
  {
    Nothing: null,
    Integer: i64,
    Float: f64,
    Text: string,
    Pair: [bool, lazy(() => Untagged)],
    Fields: { id: u8, note: option(u8) },
  },
  { tagging: "untagged" },
);

const Paging = serde({ page_size: u8, cursor: option(string) });
const Payment = defineEnum(
  { Cash: null, Card: { last: u16 }, Coupon: string },
  { tagging: "external" },
);
const Event = defineEnum({ Open: null, Seek: { to: u64 } }, { tagging: { tag: "kind" } });
const Step = defineEnum({ Stay: null, Go: i8 }, { tagging: { tag: "t", content: "c" } });
const Owner = defineEnum({ User: { user: u8 }, Team: { team: u8 } }, { tagging: "untagged" });
const FlatStructs = serde({
  id: u8,
  paging: flatten(Paging),
  stamp: flatten(option({ at: u32, by: bool })),
});

export const attributeMirrors: Record<string, any> = {
  Small: serde({
    a: u8,
    b: u16,
    c: u32,
    d: i8,
    e: i16,
    f: i32,
    yes: bool,
    letter: char,
    text: string,
  }),
  Wide: serde({
    a: u64,
    b: i64,
    c: u128,
    d: i128,
    id: range(u64, { min: 1 }),
    count: range(u8, { min: 1 }),
  }),
  Floats: serde({ double: f64, single: f32 }),
  Any: serde({ json: jsonValue }),
  Ordinary: serde({
    note: option(string),
    outcome: result(u8, string),
    color: Color,
    set: array(u8),
    rgb: array(u8, { length: 3 }),
  }),
  Maps: serde({
    by_number: record(bool, { key: i8 }),
    by_id: record(null, { key: u64 }),
    by_size: record(u8, { key: lazy(() => Size) }),
    by_flag: record(u8, { key: bool }),
  }),
  Fields: serde(
    {
      user_id: u8,
      kind: field(string, { rename: "type" }),
      colours_used: field(u8, { alias: ["x", "colours"] }),
      tags: field(array(u8), { default: [], skipSerializingIf: (tags) => tags.length === 0 }),
      port: field(u16, { default: () => 8080 }),
      note: field(option(bool), { skipSerializingIf: (note) => note.isNone() }),
    },
    { renameAll: "camelCase" },
  ),
  Patch: serde({ note: omittable(option(u8)), name: omittable(string) }),
  Strict,
  ExternalVariants: defineEnum(
    {
      Start: variant(u8, { rename: "go", alias: "off" }),
      Move: { to_x: u8 },
      Stop: variant({ at_once: bool }, { renameAll: "UPPERCASE" }),
      Wrapped: [{ page_size: u8, cursor: option(string) }],
      Unknown: other,
    },
    { tagging: "external", renameAllFields: "kebab-case", denyUnknownFields: true },
  ),
  InternalVariants: defineEnum(
    {
      Idle: variant(null, { alias: "off" }),
      Move: variant({ to_x: u64 }, { rename: "go" }),
      Wrapped: Strict,
      Unknown: other,
    },
    {
      tagging: { tag: "type" },
      renameAll: "lowercase",
      renameAllFields: "camelCase",
      denyUnknownFields: true,
    },
  ),
  AdjacentVariants: defineEnum(
    { Start: variant(option(u8), { rename: "go", alias: "off" }), Move: { x: u8 }, Unknown: other },
    { tagging: { tag: "t", content: "c" }, denyUnknownFields: true },
  ),
  Untagged,
  PartlyTagged: defineEnum(
    {
      Ping: null,
      Pong: { id: u8 },
      Bare: variant({ id: string }, { untagged: true }),
      Count: variant(u8, { untagged: true }),
    },
    { tagging: { tag: "type" } },
  ),
  FlatStructs,
  FlatEnums: serde({
    id: u8,
    payment: flatten(Payment),
    event: flatten(lazy(() => Event)),
    step: flatten(Step),
    owner: flatten(Owner),
  }),
  FlatMap: serde({
    id: string,
    paging: flatten(Paging),
    payment: flatten(Payment),
    rest: flatten(record(u8)),
  }),
  FlatStrict: serde({ id: u8, paging: flatten(Paging) }, { denyUnknownFields: true }),
  FlatInVariant: defineEnum(
    { List: { all: flatten(FlatStructs), name: string } },
    { tagging: { tag: "type" } },
  ),
};
