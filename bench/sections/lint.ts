import { appendFileSync, readdirSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { cachedPackage } from "../cache.js";
import { interleave } from "../interleave.js";
import type { Options } from "../options.js";
import type { Comparison } from "../results.js";
import { scratch, write } from "../scratch.js";
import { writeModules } from "./project.js";
import { timed } from "./tools.js";

const compilerOptions = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  module: "preserve",
  lib: ["es2023"],
  types: [],
};

/** Added to every module, so that each file gives the rules work and one thing to find. */
const service = `
import { Err, matchPattern, Ok, Result, type ResultValue } from "rusty-enum";

const check = (seed: number): ResultValue<number, string> => (seed < 0 ? Err("negative") : Ok(tally(seed)));

export function report(seed: number): string {
  check(seed);
  const sum = Result.gen(function* () {
    yield* check(seed - 1);
    return Ok((yield* check(seed)) + 1);
  });
  if (seed === tally(seed)) return sum.match({ Ok: String, Err: (why) => why });
  return matchPattern(sum, { "Ok(0)": () => "none", "Ok(n)": (n) => n.toFixed(), "Err(why)": (why) => why });
}
`;

const configFile = (typescriptEslint: string): string => `
const tseslint = require(${JSON.stringify(typescriptEslint)});
module.exports = [
  ...tseslint.configs.recommendedTypeChecked,
  { languageOptions: { parserOptions: { projectService: true } } },
  ...(process.env.WITH_PLUGIN ? [require("rusty-enum/eslint").configs.recommended] : []),
];
`;

export async function* lint(options: Options): AsyncGenerator<Comparison> {
  // npm installs its peers beside it: ESLint, and the last TypeScript that it works with.
  const typescriptEslint = cachedPackage("typescript-eslint", "8");
  const eslint = join(dirname(typescriptEslint), "eslint");
  const require = createRequire(`${typescriptEslint}/`);

  const home = scratch("lint");
  writeModules(home, true);
  const modules = readdirSync(join(home, "src")).filter((name) => name !== "total.ts");
  for (const name of modules) appendFileSync(join(home, "src", name), service);
  write(join(home, "tsconfig.json"), JSON.stringify({ compilerOptions, include: ["src"] }));
  write(join(home, "eslint.config.cjs"), configFile(require.resolve("typescript-eslint")));

  const warnOnly = ["--rule", "rusty-enum/must-use: warn"];
  const samples = await interleave(["none", "plugin"], options.rounds ?? 3, (name) => {
    const withPlugin = name === "plugin";
    const args = [join(eslint, "bin/eslint.js"), "src", ...(withPlugin ? warnOnly : [])];
    const env = { WITH_PLUGIN: withPlugin ? "1" : "" };
    const { stdout, milliseconds } = timed(process.execPath, args, { cwd: home, env });
    const found = stdout.split("rusty-enum/must-use").length - 1;
    if (found !== (withPlugin ? modules.length : 0)) {
      throw new Error(`ESLint found ${found} dropped Results in ${modules.length} modules.`);
    }
    return milliseconds;
  });
  const host = `ESLint ${require("eslint/package.json").version}`;
  yield { section: "lint", work: "eslint", host, unit: "ms", samples };
}
