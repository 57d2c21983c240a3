// Small schemas, each with the type that it gives and JSON that its description reads or refuses.

export const string = { type: "string" };
export const int = { type: "integer", format: "int32" };
export const ref = (name) => ({ $ref: `#/$defs/${name}` });
export const struct = (properties, rest = {}) => ({
  type: "object",
  properties,
  required: Object.keys(properties),
  ...rest,
});
const loose = (properties, rest = {}) => ({ type: "object", properties, ...rest });
const closed = { additionalProperties: false };
const tag = (label) => ({ type: "string", const: label });
const Point = struct({ x: int });

interface Case {
  /** The root, which is named `T`. */
  schema: object;
  /** Part of the output, with each run of white space as one space. */
  has: string;
  /** JSON that is written back as it is, or a pair of what is read and what is written. */
  reads: (string | [string, string])[];
  refuses?: string[];
  warns?: string;
}

export const cases: Record<string, Case> = {
  "a u64": {
    schema: { type: "integer", format: "uint64", minimum: 0 },
    has: "type T = bigint;",
    reads: ["18446744073709551615"],
    refuses: ["18446744073709551616", "-1"],
  },
  "utoipa's u32": {
    schema: { ...int, minimum: 0 },
    has: "= u32;",
    reads: ["4294967295"],
    refuses: ["4294967296", "-1"],
  },
  "an integer with no format": {
    schema: { type: "integer" },
    has: "type T = number;",
    reads: ["-9007199254740991"],
    refuses: ["9007199254740993", "1.5"],
  },
  "exclusive and fractional bounds": {
    schema: { type: "integer", format: "int64", exclusiveMinimum: -3, maximum: 4.5 },
    has: "range(i64, { min: -2n, max: 4n })",
    reads: ["-2", "4"],
    refuses: ["-3", "5"],
  },
  "OpenAPI 3.0's nullable and exclusive flag": {
    schema: { ...int, nullable: true, maximum: 3, exclusiveMaximum: true },
    has: "type T = OptionValue<number>;",
    reads: ["null", "2"],
    refuses: ["3"],
  },
  "a float's bounds": {
    schema: { type: "number", minimum: 0, maximum: 1 },
    has: "range(f64, { min: 0, max: 1 })",
    reads: ["0.5"],
    refuses: ["1.5"],
  },
  "serde_repr's numbers": {
    schema: { type: "array", items: { type: "integer", enum: [1, 2] } },
    has: "type T = (1 | 2)[];",
    reads: ["[1,2]"],
    refuses: ["[3]"],
  },
  "a constant field": {
    schema: struct({ jsonrpc: tag("2.0") }),
    has: 'jsonrpc: "2.0";',
    reads: ['{"jsonrpc":"2.0"}'],
    refuses: ['{"jsonrpc":"1.0"}'],
  },
  "an enum with no name, which may be null": {
    schema: loose({ sort_order: { type: ["string", "null"], enum: ["asc", "desc", null] } }),
    has: "sort_order: OptionValue<TSortOrder>;",
    reads: ['{"sort_order":"asc"}', ["{}", '{"sort_order":null}']],
    refuses: ['{"sort_order":"up"}'],
  },
  "a list of types": {
    schema: { type: ["string", "integer", "null"] },
    has: "type T = OptionValue<TValue>;",
    reads: ['"a"', "1", "null"],
    refuses: ["true"],
  },
  "strings beside an untagged variant": {
    schema: { oneOf: [{ type: "array", items: string }, tag("all"), { const: false }] },
    has: "{ All: null; Array: string[]; False: false; }",
    reads: ['"all"', '["a"]', "false"],
    refuses: ['"none"', "true"],
  },
  "known strings or any other": {
    schema: { type: "string", anyOf: [{ enum: ["known"] }, {}] },
    has: "{ Known: null; String: string; }",
    reads: ['"known"', '"other"'],
    refuses: ["1"],
  },
  "untagged structs of one field": {
    schema: { anyOf: [struct({ a: int }), { title: "Second", ...struct({ b: int }) }] },
    has: "{ A: { a: number }; Second: { b: number }; }",
    reads: [['{"a":1,"z":2}', '{"a":1}'], '{"b":1}'],
  },
  "one field of one type in every variant": {
    schema: { oneOf: ["a", "b"].map((label) => struct({ type: tag(label), id: int })) },
    has: 'tagging: { tag: "type" }',
    reads: ['{"type":"b","id":1}'],
  },
  "a constant in every variant beside the tag": {
    schema: { oneOf: ["a", "b"].map((label) => struct({ v: tag("1"), kind: tag(label) })) },
    has: 'tagging: { tag: "kind" }',
    reads: ['{"kind":"a","v":"1"}'],
  },
  "a closed adjacent enum": {
    schema: { oneOf: [struct({ t: tag("A"), c: int }, closed), struct({ t: tag("B") }, closed)] },
    has: "denyUnknownFields: true",
    reads: ['{"t":"A","c":1}', '{"t":"B"}'],
    refuses: ['{"t":"A","c":1,"z":1}'],
  },
  "one closed variant": {
    schema: { oneOf: [struct({ t: tag("A"), x: int }, closed), struct({ t: tag("B"), y: int })] },
    has: "A: serde({ x: i32 }, { denyUnknownFields: true })",
    reads: ['{"t":"A","x":1}', ['{"t":"B","y":1,"z":1}', '{"t":"B","y":1}']],
    refuses: ['{"t":"A","x":1,"z":1}'],
  },
  "a Result in lower case": {
    schema: { oneOf: [struct({ ok: Point }), struct({ err: string })] },
    has: "{ Ok: [{ x: number }]; Err: [string]; }",
    reads: ['{"ok":{"x":1}}', '{"err":"no"}'],
  },
  "a variant that holds a named tuple or unit": {
    schema: {
      oneOf: [struct({ A: ref("Pair") }), struct({ B: ref("Unit") })],
      $defs: {
        Pair: { type: "array", prefixItems: [int, int], maxItems: 2 },
        Unit: { type: "null" },
      },
    },
    has: "{ A: [Pair]; B: [Unit]; }",
    reads: ['{"A":[1,2]}', '{"B":null}'],
  },
  "a map keyed by integers, as utoipa writes it": {
    schema: { type: "object", additionalProperties: string, propertyNames: int },
    has: "type T = { [key: number]: string };",
    reads: ['{"-1":"a"}'],
    refuses: ['{"a":"a"}'],
  },
  "a map keyed by an enum, as utoipa writes it": {
    schema: { type: "object", additionalProperties: int, propertyNames: { enum: ["on", "off"] } },
    has: "[_ in keyof TKeyVariants]?: number",
    reads: ['{"on":1}'],
    refuses: ['{"On":1}'],
  },
  "an object of which nothing is said": {
    schema: { type: "object" },
    has: "type T = { [key: string]: JsonValue };",
    reads: ['{"a":[1]}'],
    refuses: ["1"],
  },
  "a flattened map of anything": {
    schema: struct({ extra: int }, { additionalProperties: true }),
    has: "extra2: { [key: string]: JsonValue };",
    reads: ['{"extra":1,"b":null}'],
  },
  "a map and a list that hold themselves": {
    schema: { type: "object", additionalProperties: { type: "array", items: { $ref: "#" } } },
    has: "type T = { [key: string]: T[] };",
    reads: ['{"a":[{"b":[]}]}'],
  },
  "a flattened enum that holds its holder": {
    schema: {
      allOf: [ref("Kind"), struct({ id: int })],
      $defs: {
        Kind: { oneOf: [struct({ t: tag("Leaf") }), struct({ t: tag("Up"), up: { $ref: "#" } })] },
      },
    },
    has: "{ id: number; kind: Kind; }",
    reads: ['{"id":1,"t":"Up","up":{"id":2,"t":"Leaf"}}'],
  },
  "references to an unnamed schema, through the file's id, and with escapes": {
    schema: {
      $id: "urn:example:t",
      ...struct({
        a: string,
        b: { $ref: "urn:example:t#/properties/a" },
        c: ref("Page%3Ca~1b%3E"),
      }),
      $defs: { "Page<a/b>": int },
    },
    has: "{ a: string; b: a; c: PageAB; }",
    reads: ['{"a":"","b":"","c":1}'],
  },
  "defaults of every kind": {
    schema: {
      ...loose({
        at: { ...ref("Point"), default: { x: 1 } },
        big: { type: "integer", format: "uint64", default: 2n ** 64n - 1n },
        mode: { oneOf: [tag("off"), struct({ on: int })], default: { on: 2 } },
        none: { ...string, default: null },
      }),
      $defs: { Point },
    },
    has: "none: omittable(string)",
    reads: [["{}", '{"at":{"x":1},"big":18446744073709551615,"mode":{"on":2}}']],
  },
  "a default that a number cannot hold": {
    schema: loose({ far: { type: "integer", format: "uint", default: 2n ** 64n - 1n } }),
    has: "far: OptionValue<number>;",
    reads: ["{}"],
    warns: "#/properties/far/default is ignored: it does not fit the field's type.",
  },
  "a default that does not fit": {
    schema: { ...loose({ at: { ...ref("Point"), default: { x: "1" } } }), $defs: { Point } },
    has: "at: OptionValue<Point>;",
    reads: ["{}"],
    warns: "#/properties/at/default is ignored: it does not fit the field's type.",
  },
  "a keyword with no counterpart": {
    schema: struct({ id: int, "a/b": { not: string } }),
    has: '"a/b": JsonValue;',
    reads: ['{"id":1,"a/b":"anything"}'],
    refuses: ['{"id":"1","a/b":1}'],
    warns: '#/properties/a~1b is left unchecked: "not" has no counterpart in serde.',
  },
  "a `not` that only narrows a type": {
    schema: { ...Point, not: { required: ["y"] } },
    has: "interface T { x: number; }",
    reads: ['{"x":1}'],
    warns: "#/not is ignored: it has no counterpart in serde.",
  },
  "a flattened enum that has no name": {
    schema: { ...Point, oneOf: ["on", "off"].map((label) => struct({ state: tag(label) })) },
    has: "{ x: number; state: TState; }",
    reads: ['{"x":1,"state":"on"}'],
  },
  "a type that is nothing but itself": {
    schema: { anyOf: [{ $ref: "#" }, { type: "null" }] },
    has: "type T = OptionValue<JsonValue>;",
    reads: ["1"],
    warns: "#/anyOf/0 is left unchecked: it holds itself with nothing around it.",
  },
  "an allOf that is no flatten": {
    schema: { allOf: [string, { type: "string", minLength: 2 }] },
    has: "type T = JsonValue;",
    reads: ['"ab"'],
    warns: "# is left unchecked: it joins schemas that are not all objects.",
  },
  "an allOf that narrows a field": {
    schema: { allOf: [ref("Point"), struct({ x: { const: 1 } })], $defs: { Point } },
    has: "type T = JsonValue;",
    reads: ['{"x":1}'],
    warns: '# is left unchecked: it describes "x" twice.',
  },
  "content that has the tag's key": {
    schema: {
      oneOf: [{ ...ref("Named"), ...struct({ t: tag("A") }) }],
      $defs: { Named: struct({ t: string, x: int }) },
    },
    has: "A: { [key: string]: JsonValue };",
    reads: ['{"t":"A","x":1}'],
    warns: '# is left unchecked: the content of "A" cannot stand beside its tag.',
  },
  "an open tuple": {
    schema: { type: "array", prefixItems: [int], items: string },
    has: "type T = JsonValue[];",
    reads: ['[1,"a"]'],
    warns: "# is left unchecked: it is a tuple of no fixed length.",
  },
  "definitions named as our imports and as keywords": {
    schema: {
      ...struct({ a: ref("string"), b: ref("option"), c: ref("Described"), d: ref("TVariants") }),
      $defs: { string, option: { type: ["string", "null"] }, Described: int, TVariants: Point },
    },
    has: "{ a: String; b: option; c: Described; d: TVariants; }",
    reads: ['{"a":"","b":null,"c":1,"d":{"x":1}}'],
  },
  "an enum too large to compare with its declared type": {
    schema: { enum: Array.from({ length: 201 }, (_, id) => `E${id}`) },
    has: ") as never;",
    reads: ['"E200"'],
    refuses: ['"E201"'],
  },
  "labels that are no names": {
    schema: {
      enum: ["+", "_", "", "then", "toJSON", "~standard", "3.8", "a", "A", "größe", "__proto__"],
    },
    has: '"+": null; _2: null; Empty: null; Then: null; ToJSON: null; Standard: null; V3_8: null;',
    reads: ['"+"', '"_"', '""', '"then"', '"3.8"', '"a"', '"A"', '"größe"', '"__proto__"'],
  },
  "keys that mean something to JavaScript": {
    schema: struct({ ["__proto__"]: int, "~standard": int, constructor: int, _variant: string }),
    has: 'standard: field(i32, { rename: "~standard" })',
    reads: ['{"__proto__":1,"~standard":2,"constructor":3,"_variant":"a"}'],
  },
};
