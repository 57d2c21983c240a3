// `rusty-enum generate`: its options, and what becomes of the output.
import { mkdirSync, readFileSync, statSync } from "node:fs";
import { dirname } from "node:path";
import {
  type Command,
  CommandError,
  defineCommand,
  exitCodes,
  reasonOf,
  UsageError,
} from "./command.js";
import { loadJson } from "./generate/read/load.js";
import { translate } from "./generate/translate.js";
import { mark } from "./generate/write/module.js";
import { printable, quoted } from "./printable.js";
import { writeWhole } from "./write-whole.js";

const help = `Usage: rusty-enum generate <schema.json> [options]

Writes TypeScript types, with descriptions that read and write their JSON, from the JSON Schema
of schemars or the components of an OpenAPI file. Give - to read standard input.

Options:
  -o, --out <file>    Write to this file, not to standard output
      --check         Write nothing, and fail if the --out file is not up to date
      --int64 <type>  The type of 64-bit integers: bigint (the default), or number,
                      which refuses those that it cannot hold exactly
  -h, --help          Show this help
  -v, --version       Show the version`;

export const command: Command = defineCommand({
  help,
  options: {
    out: { type: "string", short: "o" },
    check: { type: "boolean" },
    int64: { type: "string" },
  },
  async run({ out, check, int64 = "bigint" }, [input, ...others]) {
    if (input === undefined) throw new UsageError("Give the schema's file.");
    if (others.length > 0) throw new UsageError("Give one schema. Name the output with --out.");
    if (check && !out) throw new UsageError("--check needs --out, the file to check.");
    if (int64 !== "bigint" && int64 !== "number") {
      throw new UsageError(`--int64 is bigint or number, not ${quoted(int64)}.`);
    }

    const { code, warnings } = translate(await loadJson(input), { int64 });
    for (const warning of warnings) console.error(`warning: ${printable(warning)}`);
    if (!out) process.stdout.write(code);
    else console.log(printable(update(out, code, check)));
    return exitCodes.done;
  },
});

/** Says what it did. */
function update(path: string, code: string, onlyCheck = false): string {
  const old = textOf(path);
  if (old === code) return `${path} is up to date.`;
  if (onlyCheck) {
    const state = old === undefined ? "does not exist" : "is out of date";
    throw new CommandError(`${path} ${state}. Run this command without --check.`);
  }
  if (old?.trim() && !old.includes(mark)) {
    throw new CommandError(`${path} was not written by this command. Delete it to replace it.`);
  }
  try {
    mkdirSync(dirname(path), { recursive: true });
  } catch (error) {
    throw new CommandError(`Cannot make the folder of ${path}: ${reasonOf(error)}.`);
  }
  writeWhole(path, code);
  return `Wrote ${path}.`;
}

/** Git and editors on Windows change line endings, which makes no file stale. */
function textOf(path: string): string | undefined {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (!stats) return undefined;
    if (!stats.isFile()) throw new Error("it is not a regular file");
    return new TextDecoder().decode(readFileSync(path)).replaceAll("\r\n", "\n");
  } catch (error) {
    throw new CommandError(`Cannot use ${path}: ${reasonOf(error)}.`);
  }
}
