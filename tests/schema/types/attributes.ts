// Everything here is exported, so that its type must be nameable in a declaration file.
import type { StandardJSONSchemaV1 } from "@standard-schema/spec";
import { type EnumType, None, type OptionValue, withMembers } from "rusty-enum";
import {
  array,
  bool,
  codec,
  type Described,
  type DescribedEnum,
  decodeJson,
  defineEnum,
  type Encoded,
  encode,
  encodeJson,
  f64,
  field,
  type Infer,
  type JsonValue,
  jsonValue,
  lazy,
  literal,
  omittable,
  option,
  range,
  record,
  serde,
  string,
  u8,
  u32,
  u64,
  variant,
  variantsOf,
} from "rusty-enum/schema";
import * as v from "valibot";
import { z } from "zod";
import { same } from "./expect.js";

type Input<S extends Described<unknown>> = NonNullable<S["~standard"]["types"]>["input"];

export const User = serde(
  {
    user_id: range(u64, { min: 1 }),
    kind: field(literal("a", "b"), { rename: "type", alias: ["sort"] }),
    tags: field(array(string), { default: [], skipSerializingIf: (tags) => tags.length === 0 }),
    port: field(u32, { default: () => 80 }),
    note: omittable(option(string)),
    extra: jsonValue,
  },
  { renameAll: "camelCase" },
);
same<
  Infer<typeof User>,
  {
    user_id: bigint;
    kind: "a" | "b";
    tags: string[];
    port: number;
    note: OptionValue<OptionValue<string>>;
    extra: JsonValue;
  }
>();
same<
  Encoded<typeof User>,
  {
    userId: number | bigint;
    type: "a" | "b";
    tags?: string[] | undefined;
    port: number;
    note?: string | null | undefined;
    extra: JsonValue;
  }
>();
export const least: Input<typeof User> = { userId: 1, type: "a", extra: null };
export const user = decodeJson(User, "").unwrap();
export const withJsonSchema: StandardJSONSchemaV1 = User;

// @ts-expect-error the default is no JSON of the field
field(u8, { default: "1" });
// @ts-expect-error a value must come from a function
field(array(option(u8)), { default: None() });
// @ts-expect-error no such attribute
field(u8, { rename: "a", skip: true });
// @ts-expect-error no such attribute
variant(null, { rename: "a", flatten: true });
// @ts-expect-error no numeric leaf
range(string, { min: 1 });
// @ts-expect-error a string cannot stand beside a tag
defineEnum({ Label: string }, { tagging: { tag: "type" } });

export const Event = defineEnum(
  {
    Open: variant(null, { rename: "opened" }),
    Seek: { to_time: f64 },
    Stop: variant({ at_once: bool }, { renameAll: "UPPERCASE" }),
    Pair: variant([u8, u8], { untagged: true }),
  },
  { tagging: { tag: "type" }, renameAll: "lowercase", renameAllFields: "kebab-case" },
);
same<
  Infer<typeof Event>,
  EnumType<{
    Open: null;
    Seek: { to_time: number };
    Stop: { at_once: boolean };
    Pair: [number, number];
  }>
>();
same<
  Encoded<typeof Event>,
  | { type: "opened" }
  | { type: "seek"; "to-time": number }
  | { type: "stop"; AT_ONCE: boolean }
  | [number, number]
>();

export const Id = defineEnum({ None: null, Name: string }, { tagging: "untagged" });
same<Encoded<typeof Id>, string | null>();

export const Pay = defineEnum({ Cash: null, Card: option(u8) });
export const forced = serde(array(Pay));
same<Encoded<typeof forced>, ("Cash" | { Card: number | null })[]>();

export const Order = serde({ id: u8, pay: field(Pay, { flatten: true }) });
same<Infer<typeof Order>, { id: number; pay: Infer<typeof Pay> }>();
same<Encoded<typeof Order>, { id: number; Cash: null } | { id: number; Card: number | null }>();

export const Size = defineEnum(
  { Small: null, Big: null },
  { tagging: "external", renameAll: "lowercase" },
);
export const maps = serde([
  record(bool, { key: u8 }),
  record(bool, { key: u64 }),
  record(bool, { key: Size }),
]);
same<
  Infer<typeof maps>,
  [Record<number, boolean>, Record<`${bigint}`, boolean>, Partial<Record<"Small" | "Big", boolean>>]
>();
same<keyof Encoded<typeof maps>[2], "small" | "big">();

export const names = variantsOf(withMembers(Size, { parse: () => Size.Big() }));
same<typeof names, ("Small" | "Big")[]>();

export interface Employee {
  id: bigint;
  boss: OptionValue<Employee>;
  role: EnumType<Role>;
}
export interface Role {
  Staff: null;
  Lead: { team: Employee[] };
}
export const Role: DescribedEnum<Role> = defineEnum(
  { Staff: variant(null, { other: true }), Lead: { team: array(lazy(() => Employee)) } },
  { tagging: { tag: "role" } },
);
export const Employee: Described<Employee> = serde({
  id: u64,
  boss: option(lazy(() => Employee)),
  role: field(Role, { flatten: true }),
});
export const send = (employee: Employee) => encodeJson(Employee, employee);

export const exact = {
  a: z.string().exactOptional(),
  b: v.exactOptional(v.string()),
  c: v.exactOptional(v.string(), ""),
};
same<Infer<typeof exact>, { a?: string | undefined; b?: string | undefined; c: string }>();

// What can be reversed is encoded as its input, and what cannot is refused.
export const ours = codec(string, { decode: (text) => BigInt(text), encode: (big) => `${big}` });
const zods = z.object({ big: z.codec(z.string(), z.bigint(), { decode: BigInt, encode: String }) });
export const reversed = encode([ours, zods], [1n, { big: 1n }]);
same<typeof reversed, [string, { big: string }]>();

const length = z.string().transform((text) => text.length);
const Counted = defineEnum({ Text: { length } }, { tagging: "external" });
// @ts-expect-error one way
encode({ length }, { length: 1 });
// @ts-expect-error one way, inside an enum inside an array
encodeJson(array(Counted), []);
// @ts-expect-error one way, inside a leaf
encode(v.array(v.pipe(v.string(), v.transform(Number))), [1]);
encode(
  z.string().transform((text) => new Date(text)),
  new Date(),
);
encode(v.pipe(v.array(v.string()), v.readonly()), ["a"]);

// An expected type that is recursive is not taken apart to infer the description.
export const values: Described<JsonValue[]> = serde(array(jsonValue));
export const byName: Described<Record<string, JsonValue>> = record(jsonValue);
export const maybe: Described<{ at: OptionValue<JsonValue> }> = lazy(() => ({
  at: option(jsonValue),
}));
export const withJson: Described<JsonValue[], JsonValue[]> = array(jsonValue);
