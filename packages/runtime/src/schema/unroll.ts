// Generated code for the structs and enums that are used most. In code that all descriptions share,
// `input[key]` and each call see every key and codec, so the engine can cache and inline none of
// them. The code is made of the description's names, quoted, and of nothing from the input.
import { type Codec, type ConvertFields, locate } from "./walk.js";

/** Below this, generating code costs more than it saves, and a strict CSP has nothing to report. */
export const usesBeforeUnrolling = 1000;

/** `(input, walk) => { body }`, or nothing where the host forbids generated code. */
function generate<Made>(scope: [name: string, value: unknown][], body: string): Made | undefined {
  try {
    const source = [...scope.map(([name]) => name), `return (input, walk) => {${body}}`];
    // Next refuses to build an edge route that calls `Function` by name, even inside a `try`.
    return Reflect.construct(Function, source)(...scope.map(([, value]) => value));
  } catch {}
}

/** A field's key in the input and in the output. */
export type Step = readonly [from: string, to: string, codec: Codec];

/** `convertAt`, spelt out for each field. */
export function unrollFields(steps: Step[]): ConvertFields | undefined {
  // Only `fieldOf` and `setField` know that `constructor` and `__proto__` are data.
  if (steps.some(([from, to]) => from in {} || to in {})) return;
  const each = (write: (value: string, from: string, to: string) => string): string =>
    steps
      .map(([from, to], at) => write(`v${at}`, JSON.stringify(from), JSON.stringify(to)))
      .join("");
  const convert = each(
    (value, from) =>
      `const ${value} = ${value}Codec(input[${from}], walk);` +
      `if (issues.length > known) locate(${from}, known, walk), known = issues.length;`,
  );
  // A literal is allocated at its full size, but cannot leave out what is undefined.
  const isComplete = `${each((value) => `${value} !== undefined && `)}true`;
  return generate(
    [
      ["locate", locate],
      ...steps.map(([, , codec], at): [string, Codec] => [`v${at}Codec`, codec]),
    ],
    `const { issues } = walk; let known = issues.length; walk.depth++; ${convert} walk.depth--;` +
      `if (${isComplete}) return {${each((value, _, to) => `${to}: ${value},`)}};` +
      `const output = {};${each((value, _, to) => `if (${value} !== undefined) output[${to}] = ${value};`)}` +
      "return output",
  );
}

/** A `switch` compares one name after another, so past this a Map is faster. */
const mostCases = 32;

export interface Case {
  readonly label: string;
  /** Reads the payload, unless it is `undefined` for a variant that has none. */
  readonly read: Codec | undefined;
  /** A struct that stands in for `read`, and works on the input itself. */
  readonly struct: Codec | undefined;
  readonly make: (payload?: unknown) => unknown;
}

/** A `switch` on the tag of an object that the walk has entered. Any other name is left to `otherwise`. */
export function unrollVariants(tag: string, cases: Case[], otherwise: Codec): Codec | undefined {
  if (cases.length > mostCases) return;
  const scope = cases.flatMap(({ read, struct, make }, at): [string, unknown][] => [
    [`read${at}`, struct ?? read],
    [`make${at}`, make],
  ]);
  const arms = cases.map(({ label, read, struct }, at) => {
    const call = `read${at}${struct ? ".convertFields" : ""}(input, walk)`;
    const arm = read
      ? `payload = ${call}; return walk.issues.length ? undefined : make${at}(payload);`
      : `return make${at}();`;
    return `case ${JSON.stringify(label)}: ${arm}`;
  });
  return generate(
    [["otherwise", otherwise], ...scope],
    `let payload; switch (input[${JSON.stringify(tag)}]) {${arms.join("")}} return otherwise(input, walk)`,
  );
}
