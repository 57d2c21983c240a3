import {
  type Arms,
  byHand,
  type Dialect,
  dialects,
  type Payload,
  type Schema,
} from "./dialects.js";
import { loop, sourcesFrom, type Work } from "./work.js";

interface Kind extends Payload {
  label: string;
  values: string[];
  formula: string;
}

// Variants take these payloads in turn. There are only four because a fifth object shape would
// make the hand-written switch megamorphic, and so an easier baseline to match.
export const kinds: Kind[] = [
  { label: "one number", fields: ["size"], values: ["n"], formula: "$.size * 3" },
  {
    label: "tuple of two",
    fields: ["from", "to"],
    values: ["n", "n + 7"],
    formula: "$.to * 2 - $.from",
  },
  { label: "no payload", fields: [], values: [], formula: "" },
  {
    label: "record of three",
    fields: ["x", "y", "z"],
    record: true,
    values: ["n", "n + 1", "2"],
    formula: "$.x + $.y * $.z",
  },
];

/** An enum of `count` variants, with arms that tell them all apart. */
export function shapes(count: number): {
  schema: Schema;
  arms: Arms;
  builds(d: Dialect): string[];
} {
  const variants = Array.from(
    { length: count },
    (_, index) => [`V${index}`, kinds[index % kinds.length] as Kind] as const,
  );
  const schema = { name: "Shape", variants: Object.fromEntries(variants) };
  return {
    schema,
    arms: Object.fromEntries(
      variants.map(([name, { formula }], index) => [
        name,
        formula ? `${formula} + ${index + 1}` : `${index + 1}`,
      ]),
    ),
    builds: (dialect) => variants.map(([name, kind]) => dialect.make(schema, name, ...kind.values)),
  };
}

function prelude(dialect: Dialect, count: number): string {
  const { schema, builds } = shapes(count);
  const cases = builds(dialect).map((build, index) => `case ${index}: return ${build};`);
  return `${dialect.imports}
${dialect.declare(schema)}
function make(choice, n) {
  switch (choice) {\n${cases.join("\n")}\n}
}`;
}

function weigh(dialect: Dialect, count: number): string {
  const { schema, arms } = shapes(count);
  return `function weigh(shape) {\n${dialect.match(schema, "shape", arms)}\n}`;
}

function matchWork(count: number): Work {
  return {
    name: `match-${count}`,
    description: `match on ${count} variants`,
    site: "match",
    sources: sourcesFrom(
      { ...dialects, "by-hand": byHand },
      (dialect) => `${prelude(dialect, count)}
${weigh(dialect, count)}
${loop(`shuffled(${count}, make)`, "sum += weigh(input);")}`,
    ),
  };
}

const capture: Work = {
  name: "match-capture",
  description: "match on 5 variants whose arms capture two locals",
  site: "match",
  sources: sourcesFrom(dialects, (dialect) => {
    const { schema, arms } = shapes(5);
    const capturing = Object.entries(arms).map(([name, arm]) => [name, `(${arm}) * scale + bias`]);
    return `${prelude(dialect, 5)}
function weigh(shape, bias) {
  const scale = (bias & 3) + 1;
  ${dialect.match(schema, "shape", Object.fromEntries(capturing))}
}
${loop("shuffled(5, make)", "sum += weigh(input, index);")}`;
  }),
};

/** ts-pattern's values are the plain ones, and the imported `match` has the same values too. */
export const constructing = {
  plain: dialects.plain,
  method: dialects.method,
  effect: dialects.effect,
  unionize: dialects.unionize,
};

/** Values are stored, so that the engine cannot optimise them away, and read back untimed. */
function constructWork(name: string, order: string, choice: string): Work {
  return {
    name,
    description: `construct 5 variants, ${order}`,
    sources: sourcesFrom(
      constructing,
      (dialect) => `${prelude(dialect, 5)}
${weigh(dialect, 5)}
${loop("shuffled(5, (choice, n) => n * 8 + choice)", `built[index] = make(${choice}, input >> 3);`)}
const built = Array.from({ length: batchSize }, () => null);
export const readBack = () => built.map(weigh);`,
    ),
  };
}

const is: Work = {
  name: "is",
  description: "test for one of 5 variants",
  sources: sourcesFrom(
    constructing,
    (dialect) => `${prelude(dialect, 5)}
${loop("shuffled(5, make)", `if (${dialect.is(shapes(5).schema, "V1", "input")}) sum += index;`)}`,
  ),
};

export const enumWork: Work[] = [
  matchWork(2),
  matchWork(5),
  matchWork(32),
  capture,
  constructWork("construct", "shuffled", "input & 7"),
  // Without mispredicted branches, which cost every contender the same and so narrow the gap.
  constructWork("construct-in-turn", "in turn", "index % 5"),
  is,
];
