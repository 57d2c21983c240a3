// Matches on enums, for tsc to check.
import { dataTypeWork } from "./data-type-work.js";
import { dialects, payloadOf, type Schema } from "./dialects.js";
import { shapes } from "./enum-work.js";
import { imports, type Library, mistaken, type TypeWork } from "./type-module.js";

function numbers(fields: string[]): string[] {
  return fields.map((field) => `${field}: number`);
}

function declare(library: Library, { name, variants }: Schema): string {
  const members = Object.entries(variants).map(([variant, { fields, record }]) => {
    if (library === "ts-pattern") return `{ ${[`type: "${variant}"`, ...numbers(fields)]} }`;
    if (record) return `${variant}: { ${numbers(fields)} }`;
    return `${variant}: ${["null", "number"][fields.length] ?? `[${numbers(fields)}]`}`;
  });
  return library === "ts-pattern"
    ? `type ${name} = ${members.join("\n| ")};`
    : `type ${name} = EnumType<{ ${members.join(";\n")} }>;`;
}

function wideMatches(matches: number): TypeWork {
  const size = 200;
  const { schema, arms } = shapes(size);
  return {
    name: "tsc-match",
    description: `match, ${size} variants, ${matches} × ${size} arms`,
    // ts-pattern needs seconds for each match, and is stopped.
    defaultRounds: 1,
    contenders: ["ts-pattern", "rusty-enum"],
    source(library: Library) {
      const { match } = library === "ts-pattern" ? dialects[library] : dialects.method;
      const functions = Array.from(
        { length: matches },
        (_, id) =>
          `export function f${id}(shape: Shape): number {\n${match(schema, "shape", arms)}\n}`,
      );
      return `${imports[library]}
${declare(library, schema)}
${functions.join("\n")}
${mistaken("shape: Shape", match(schema, "shape", { V0: "$.size.length", _: "0" }))}`;
    },
  };
}

const side = 12;
const grid = shapes(side).schema;

/** A state's variant, and an event's or any. The arm reads the first field of each that has one. */
type Cell = [state: string, event?: string];

function patternArm(library: Library, cell: Cell, suffix = ""): string {
  const sides = ["a", "b"].map((name, index) => {
    const variant = cell[index];
    if (!variant) return { pattern: library === "ts-pattern" ? "P._" : "_", name };
    const { fields, record } = payloadOf(grid, variant);
    const isWhole = record || library === "ts-pattern";
    const read = fields[0] && (isWhole ? `${name}.${fields[0]}` : name);
    if (library === "ts-pattern") return { pattern: `{ type: "${variant}" }`, name, read };
    const rest = record ? [] : fields.slice(1).map(() => "_");
    return { pattern: read ? `${variant}(${[name, ...rest].join(", ")})` : variant, name, read };
  });
  const patterns = sides.map(({ pattern }) => pattern).join(", ");
  const reading = sides.filter(({ read }) => read);
  const sum = ["1", ...reading.map(({ read }) => read)].join(" + ") + suffix;
  return library === "ts-pattern"
    ? `.with([${patterns}], ([a, b]) => ${sum})`
    : `"(${patterns})": (${reading.map(({ name }) => name)}) => ${sum},`;
}

/** 28 pairs, then each state with any event: exhaustive, and with no arm that takes everything. */
const cells: Cell[] = [
  ...Array.from({ length: 28 }, (_, index): Cell => {
    const [state, lap] = [index % side, Math.floor(index / side)];
    return [`V${state}`, `V${(state + 1 + lap * 5) % side}`];
  }),
  ...Object.keys(grid.variants).map((state): Cell => [state]),
];

const patternGrid: TypeWork = {
  name: "tsc-patterns",
  description: `matchPattern, ${side} × ${side} variants, ${cells.length} arms`,
  defaultRounds: 5,
  contenders: ["ts-pattern", "rusty-enum"],
  source(library: Library) {
    const statement = (arms: string[], complete: boolean) =>
      library === "ts-pattern"
        ? `return match([state, event])\n${arms.join("\n")}\n${complete ? ".exhaustive()" : ".otherwise(() => 0)"};`
        : `return matchPattern([state, event], {\n${arms.join("\n")}\n${complete ? "" : "_: () => 0"}});`;
    const parameters = "state: State, event: Action";
    return `${imports[library]}
${declare(library, { ...grid, name: "State" })}
${declare(library, { ...grid, name: "Action" })}
export function reduce(${parameters}): number {
${statement(
  cells.map((cell) => patternArm(library, cell)),
  true,
)}
}
${mistaken(parameters, statement([patternArm(library, ["V0"], ".length")], false))}`;
  },
};

export function typeWork(matches: number): TypeWork[] {
  return [wideMatches(matches), patternGrid, ...dataTypeWork];
}
