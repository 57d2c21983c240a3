// Which files a seed stands for. Many programs share a file, since each file has a fixed cost.
import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus";
import type { Options } from "rusty-enum/babel";
import { dialectOf, type SourceFile, sourceFile } from "../harness/program.js";
import { Dice } from "./write/dice.js";
import { type Piece, print } from "./write/piece.js";
import { functionProgram, topLevelProgram } from "./write/programs.js";

export interface Batch {
  fileName: string;
  /** The file's first line. Each program has one line after it. */
  head: string;
  programs: Piece[];
  methods: NonNullable<Options["methods"]>;
}

/** A round is one file of functions and a few files that are one top-level program each. */
export const programsPerRound = 40;
const topLevelsPerRound = 3;
const fileNames = ["main.js", "main.ts", "main.cjs", "main.tsx", "main.ts", "main.jsx", "main.cts"];
const methodModes = ["guard", "assume", "guard", "guard"] as const;

const names = "Enum Err ifLet match matchPattern matchTag None Ok Option Result Some".split(" ");
/** A factory and a value that the compilers can prove to be ours. */
const provable = "const Local = Enum(); const known = Local.A(Local.C());";

/** `absent` is a name that the file seems to import and does not, if it is TypeScript. */
function imports(dice: Dice, fileName: string, absent?: string): string {
  const { format } = sourceFile(fileName, "");
  if (format !== "module") {
    // A bare `require` would tell the compilers that the file is no classic script.
    const runtime = `${format === "script" ? "globalThis." : ""}require("rusty-enum")`;
    return `const { ${names.join(", ")} } = ${runtime}; const lib = ${runtime};`;
  }
  const present = names.filter((name) => name !== absent).join(", ");
  const named = `import { ${present} } from "rusty-enum";`;
  const lib = fileName.endsWith(".cts")
    ? 'import lib = require("rusty-enum");'
    : 'import * as lib from "rusty-enum";';
  if (!absent) return `${named} ${lib}`;
  return `${named} ${lib} ${dice.pick([
    `import type { ${absent} } from "rusty-enum";`,
    `import { type ${absent} } from "rusty-enum";`,
    `declare const ${absent}: any;`,
    `import ${absent} = impostors.match;`,
    `import ${absent} = lib.${absent};`,
  ])}`;
}

function batch(dice: Dice, fileName: string, methods: Batch["methods"], size: number): Batch {
  const { typescript, jsx } = dialectOf(sourceFile(fileName, ""));
  const isTopLevel = size === 0;
  const lacksOne = typescript && isTopLevel && dice.chance(40);
  const absent = lacksOne
    ? dice.pick(["match", "match", "Result", "matchPattern", "matchTag"])
    : undefined;
  const head = [
    jsx && dice.chance(50) ? "/** @jsx h */ " : "",
    `${imports(dice, fileName, absent)} ${provable}`,
    // Whether Babel's ES5 renames a shadow of a global that only JSX reads depends on the whole file.
    jsx ? " const { h } = globalThis;" : "",
    typescript ? ` declare ${dice.pick(["const", "let", "var"])} job: any;` : "",
  ].join("");
  const setting = { typescript, jsx, foreign: methods !== "assume" };
  const write = isTopLevel ? topLevelProgram : functionProgram;
  const programs = Array.from({ length: size || 1 }, () => write(new Dice(dice.random), setting));
  return { fileName, head, programs, methods };
}

/** A round depends on the seed and its own number alone, so shards can share a seed's rounds. */
export function batchesOf(seed: number, round: number): Batch[] {
  const random = xoroshiro128plus(Math.imul(seed, 0x9e3779b1) ^ round);
  // Neighbouring seeds begin alike.
  random.jump();
  const dice = new Dice(random);
  const methods = methodModes[round % methodModes.length] ?? "guard";
  const fileName = fileNames[round % fileNames.length] ?? "main.js";
  const topLevels = Array.from({ length: topLevelsPerRound }, () =>
    batch(dice, dice.pick([...fileNames, "main.script.js"]), methods, 0),
  );
  return [batch(dice, fileName, methods, programsPerRound - topLevelsPerRound), ...topLevels];
}

/** In the reference, each receiver says if it is not ours, since `assume` is the user's word that all are. */
export function fileOf(
  { fileName, head, programs, methods }: Batch,
  asReference = false,
): SourceFile {
  const { typescript } = dialectOf(sourceFile(fileName, ""));
  const style = { typescript, watchReceivers: asReference && methods === "assume" };
  return sourceFile(fileName, [head, ...programs.map((one) => print(one, style))].join("\n"));
}
