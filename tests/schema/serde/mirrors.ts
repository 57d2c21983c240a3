// The types of src/*.rs as described enums, each with a generator of its values.
import fc from "fast-check";
import { Err, None, Ok, Some } from "rusty-enum";
import { array, defineEnum, lazy, option, record, result } from "rusty-enum/schema";
import { z } from "zod";

const mirror = (description, values) => ({ description, values });
const each = (parts, side) =>
  Array.isArray(parts)
    ? parts.map((part) => part[side])
    : Object.fromEntries(Object.entries(parts).map(([key, part]) => [key, part[side]]));

const unit = mirror(null, fc.constant(null));
const bool = mirror(z.boolean(), fc.boolean());
const u8 = mirror(z.int().min(0).max(255), fc.nat(255));
const i32 = mirror(z.int32(), fc.integer());
const f64 = mirror(
  z.number(),
  fc.double({ noNaN: true, noDefaultInfinity: true }).filter((float) => float !== 0),
);
const string = mirror(z.string(), fc.string({ unit: "binary" }));
const keys = fc.constantFrom("a", "", "0", "é", "__proto__", "constructor", "_variant", "Ok");

const tuple = (...parts) => mirror(each(parts, "description"), fc.tuple(...each(parts, "values")));
const struct = (fields) =>
  mirror(each(fields, "description"), fc.record(each(fields, "values"), { noNullPrototype: true }));
const vec = (of) => mirror(array(of.description), fc.array(of.values, { maxLength: 2 }));
const map = (of) =>
  mirror(record(of.description), fc.array(fc.tuple(keys, of.values)).map(Object.fromEntries));
const optionOf = (of) =>
  mirror(option(of.description), fc.oneof(fc.constant(None()), of.values.map(Some)));
const resultOf = (ok, err) =>
  mirror(result(ok.description, err.description), fc.oneof(ok.values.map(Ok), err.values.map(Err)));

/** A variant is `null`, the array of its elements, or a struct. */
function enumOf(variants, options) {
  const entries = Object.entries<any>(variants);
  const descriptions = entries.map(([name, payload]) => [
    name,
    Array.isArray(payload) ? each(payload, "description") : (payload?.description ?? null),
  ]);
  const Described: any = defineEnum(Object.fromEntries(descriptions), options);
  const values = entries.map(([name, payload]) =>
    fc.tuple(...each([payload ?? []].flat(), "values")).map((args) => Described[name](...args)),
  );
  return mirror(Described, fc.oneof(...values));
}

export const taggings = {
  External: "external",
  Internal: { tag: "type" },
  Adjacent: { tag: "t", content: "c" },
};

const point = struct({ x: i32, y: i32 });
const inner = (options) =>
  enumOf({ Off: null, At: [point], Level: struct({ value: u8 }) }, options);
const innerExternal = inner({ tagging: "external", renameAll: "snake_case" });
const innerInternal = inner({ tagging: { tag: "kind" } });
const innerAdjacent = inner({ tagging: { tag: "k", content: "v" } });

function shapes(name) {
  const self = mirror(
    lazy(() => whole.description),
    fc.constant(null).chain(() => whole.values),
  );
  const withContent = {
    NoElements: [],
    Text: [string],
    Float: [f64],
    Pair: [i32, string],
    Triple: [bool, optionOf(i32), unit],
    Wrapped: [tuple(i32, bool)],
    Single: [tuple(i32)],
    Maybe: [optionOf(i32)],
    List: [vec(optionOf(innerExternal))],
    Boxed: [self],
  };
  const whole = enumOf(
    {
      Unit: null,
      NoFields: struct({}),
      Nothing: [unit],
      Fields: struct({ id: u8, note: optionOf(string), pair: tuple(bool, optionOf(i32)) }),
      Inherited: struct({ constructor: optionOf(bool), ["__proto__"]: optionOf(point) }),
      Struct: [point],
      Outcome: [resultOf(i32, string)],
      Done: [resultOf(unit, innerExternal)],
      Map: [map(optionOf(i32))],
      WithExternalEnum: [innerExternal],
      WithInternalEnum: [innerInternal],
      WithAdjacentEnum: [innerAdjacent],
      Tree: struct({ children: vec(self) }),
      ...(name !== "Internal" && withContent),
    },
    { tagging: taggings[name] },
  );
  return whole;
}

export const shapeMirrors = {
  External: shapes("External"),
  Internal: shapes("Internal"),
  Adjacent: shapes("Adjacent"),
};

export const reply = resultOf(
  struct({ items: vec(innerInternal), next: optionOf(string) }),
  innerExternal,
);

const unitNames = "A NotFound HTTPError IO Utf8Text V2 Two_Words lower_start _Hidden GrößeÄnderung";
const names = {
  ...Object.fromEntries(unitNames.split(" ").map((name) => [name, null])),
  WithFields: struct({ user_id: u8 }),
};
const rules = `lowercase UPPERCASE PascalCase camelCase snake_case SCREAMING_SNAKE_CASE kebab-case
  SCREAMING-KEBAB-CASE`.split(/\s+/);

export const nameMirrors = Object.fromEntries(
  Object.entries(taggings).flatMap(([name, tagging]) =>
    rules.map((renameAll) => [`${name} ${renameAll}`, enumOf(names, { tagging, renameAll })]),
  ),
);

export const sampleOf = (values, numRuns) => fc.sample<any>(values, { seed: 20_261, numRuns });
