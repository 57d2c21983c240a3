import type { Options } from "../options.js";
import { dialects } from "../programs/dialects.js";
import { shapes } from "../programs/enum-work.js";
import type { Comparison } from "../results.js";
import { scratch, write } from "../scratch.js";
import { packageFile, timed, versionOf } from "./tools.js";

const size = 200;
const { schema, arms } = shapes(size);
const variants = Object.entries(schema.variants);

function numbers(fields: string[]): string[] {
  return fields.map((field) => `${field}: number`);
}

const declarations = {
  "ts-pattern": `type Shape = ${variants
    .map(([name, { fields }]) => `{ ${[`type: "${name}"`, ...numbers(fields)]} }`)
    .join("\n| ")};`,
  method: `import type { EnumType } from "rusty-enum";
type Shape = EnumType<{ ${variants
    .map(([name, { fields, record }]) => {
      if (record) return `${name}: { ${numbers(fields)} }`;
      return `${name}: ${["null", "number"][fields.length] ?? `[${numbers(fields)}]`}`;
    })
    .join(";\n")} }>;`,
};

/** The project ends with a mistake that must be caught, to prove that payloads are typed. */
function writeProject(style: keyof typeof declarations, matches: number): string {
  const { imports, match } = dialects[style];
  const functions = Array.from(
    { length: matches },
    (_, id) => `export function f${id}(shape: Shape): number {\n${match(schema, "shape", arms)}\n}`,
  );
  write(
    scratch("types", style, "index.ts"),
    `${imports}
${declarations[style]}
${functions.join("\n")}
export function mistaken(shape: Shape) {
// @ts-expect-error
${match(schema, "shape", { V0: "$.size.length", _: "0" }).replaceAll("\n", " ")}
}`,
  );
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    module: "nodenext",
    lib: ["es2023"],
    types: [],
  };
  return write(scratch("types", style, "tsconfig.json"), JSON.stringify({ compilerOptions }));
}

export async function* types({ matches, patience }: Options): AsyncGenerator<Comparison> {
  // The native binary itself, since stopping its Node wrapper would leave it running.
  const { platform, arch } = process;
  const tsc = packageFile(`@typescript/typescript-${platform}-${arch}`, "lib/tsc");
  const check = (style: keyof typeof declarations, timeout?: number) =>
    timed(tsc, ["-p", writeProject(style, matches)], { timeout });
  const ours = check("method");
  // ts-pattern needs seconds for each match. Stopping it gives an upper bound on the ratio.
  const theirs = check("ts-pattern", Math.max(patience * 1000, Math.ceil(ours.milliseconds * 3)));
  yield {
    section: "types",
    work: `${size} variants, ${matches} × ${size} arms`,
    host: `TypeScript ${versionOf("typescript")}`,
    unit: "ms",
    samples: { "ts-pattern": [theirs.milliseconds], "rusty-enum": [ours.milliseconds] },
    baselineStopped: theirs.stopped,
  };
}
