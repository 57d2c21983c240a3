// How each library declares, builds, tests and matches an enum, as its own manual does it.

export interface Payload {
  fields: string[];
  /** For rusty-enum: one object holding the fields, rather than an argument for each. */
  record?: boolean;
}

export interface Schema {
  name: string;
  variants: Record<string, Payload>;
}

/**
 * By variant, an expression or a block in which `$.field` reads the payload.
 * rusty-enum and ts-pattern also take a fallback, `_`.
 */
export type Arms = Record<string, string>;

export interface Dialect {
  imports: string;
  declare(schema: Schema): string;
  make(schema: Schema, variant: string, ...values: string[]): string;
  is(schema: Schema, variant: string, value: string): string;
  /** A statement that returns what the arm returns. */
  match(schema: Schema, value: string, arms: Arms): string;
}

/** Each variant lists its fields, in braces if they are a record. */
export function schema(name: string, variants: Record<string, string>): Schema {
  const payloads = Object.entries(variants).map(([variant, fields]) => [
    variant,
    { fields: fields.match(/\w+/g) ?? [], record: fields.startsWith("{") },
  ]);
  return { name, variants: Object.fromEntries(payloads) };
}

export function payloadOf(schema: Schema, variant: string): Payload {
  const payload = schema.variants[variant];
  if (!payload) throw new Error(`${schema.name} has no variant ${variant}.`);
  return payload;
}

function properties(schema: Schema, variant: string, values: string[]): string[] {
  return payloadOf(schema, variant).fields.map((field, index) => `${field}: ${values[index]}`);
}

function record(schema: Schema, variant: string, values: string[]): string {
  return values.length > 0 ? `{ ${properties(schema, variant, values).join(", ")} }` : "";
}

function lines(arms: Arms, line: (variant: string, body: string) => string): string {
  return Object.entries(arms)
    .map(([variant, body]) => line(variant, body))
    .join("\n");
}

function handler(body: string): string {
  return body.includes("$.") ? `(it) => ${body.replaceAll("$.", "it.")}` : `() => ${body}`;
}

function handlers(arms: Arms): string {
  return `{\n${lines(arms, (variant, body) => `${variant}: ${handler(body)},`)}\n}`;
}

function switchOn(
  tag: string,
  arms: Arms,
  read: (variant: string, field: string) => string,
): string {
  return `switch (${tag}) {\n${lines(arms, (variant, body) => {
    const code = body.replace(/\$\.(\w+)/g, (_, field) => read(variant, field));
    return `case "${variant}": ${code.startsWith("{") ? code : `return ${code};`}`;
  })}\n}`;
}

const plain: Dialect = {
  imports: "",
  declare: () => "",
  make: (schema, variant, ...values) =>
    `({ ${[`type: "${variant}"`, ...properties(schema, variant, values)].join(", ")} })`,
  is: (_schema, variant, value) => `(${value}.type === "${variant}")`,
  match: (_schema, value, arms) =>
    switchOn(`${value}.type`, arms, (_variant, field) => `${value}.${field}`),
};

function ourArms(schema: Schema, arms: Arms): string {
  return `{\n${lines(arms, (variant, body) => {
    if (variant === "_") return `_: () => ${body},`;
    const { fields, record } = payloadOf(schema, variant);
    const parameters = record ? `{ ${fields.join(", ")} }` : fields.join(", ");
    return `${variant}: (${parameters}) => ${body.replaceAll("$.", "")},`;
  })}\n}`;
}

const method: Dialect = {
  imports: 'import { Enum } from "rusty-enum";',
  declare: ({ name }) => `const ${name} = Enum();`,
  make(schema, variant, ...values) {
    const asRecord = payloadOf(schema, variant).record;
    return `${schema.name}.${variant}(${asRecord ? record(schema, variant, values) : values.join(", ")})`;
  },
  is: (_schema, variant, value) => `${value}.is${variant}()`,
  match: (schema, value, arms) => `return ${value}.match(${ourArms(schema, arms)});`,
};

/** The least that a match on our values can cost: it trusts their shape, and checks nothing. */
export const byHand: Dialect = {
  ...method,
  match: (schema, value, arms) =>
    switchOn(`${value}._variant`, arms, (variant, field) => {
      const { fields, record } = payloadOf(schema, variant);
      if (record) return `${value}._data.${field}`;
      return fields.length > 1 ? `${value}._data[${fields.indexOf(field)}]` : `${value}._data`;
    }),
};

const imported: Dialect = {
  ...method,
  imports: 'import { Enum, match } from "rusty-enum";',
  match: (schema, value, arms) => `return match(${value}, ${ourArms(schema, arms)});`,
};

const tsPattern: Dialect = {
  ...plain,
  imports: 'import { match } from "ts-pattern";',
  match: (_schema, value, { _, ...arms }) =>
    `return match(${value})\n${lines(
      arms,
      (variant, body) => `.with({ type: "${variant}" }, ${handler(body)})`,
    )}\n${_ ? `.otherwise(() => ${_})` : ".exhaustive()"};`,
};

// The members are taken out once, as in Effect's manual: each read of its Proxy makes a closure.
const effect: Dialect = {
  imports: 'import * as Data from "effect/Data";',
  declare({ name, variants }) {
    const members = ["$is", "$match", ...Object.keys(variants)];
    const guards = Object.keys(variants).map((tag) => `is${name}${tag} = ${name}$is("${tag}")`);
    return `const { ${members.map((member) => `${member}: ${name}${member}`)} } = Data.taggedEnum();
const ${guards.join(", ")};`;
  },
  make: (schema, variant, ...values) =>
    `${schema.name}${variant}(${record(schema, variant, values)})`,
  is: ({ name }, variant, value) => `is${name}${variant}(${value})`,
  match: ({ name }, value, arms) => `return ${name}$match(${value}, ${handlers(arms)});`,
};

const unionize: Dialect = {
  imports: 'import { ofType, unionize } from "unionize";',
  declare: ({ name, variants }) =>
    `const ${name} = unionize({ ${Object.keys(variants).map((tag) => `${tag}: ofType()`)} });`,
  make: (schema, variant, ...values) =>
    `${schema.name}.${variant}(${record(schema, variant, values)})`,
  is: ({ name }, variant, value) => `${name}.is.${variant}(${value})`,
  match: ({ name }, value, arms) => `return ${name}.match(${value}, ${handlers(arms)});`,
};

export const dialects = { plain, method, imported, "ts-pattern": tsPattern, effect, unionize };
