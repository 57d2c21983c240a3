// What every subcommand shares: its options, its help, and how it fails.
import { createRequire } from "node:module";
import { getSystemErrorMap, parseArgs } from "node:util";
import { printable, quoted } from "./printable.js";

export const exitCodes = { done: 0, failed: 1, misused: 2 } as const;

/** A failure that the user can mend. It is shown as one line, without a stack. */
export class CommandError extends Error {}

/** A wrong command line. */
export class UsageError extends CommandError {}

/** Gives the exit code. `title` is what the user typed to get here. */
export type Command = (title: string, args: string[]) => Promise<number>;

type Options = Record<string, { type: "string" | "boolean"; short?: string }>;

type Values<O extends Options> = {
  [Name in keyof O]?: O[Name]["type"] extends "string" ? string : true;
};

interface Definition<O extends Options> {
  help: string;
  /** `--help` and `--version` are added. */
  options: O;
  /** Gives the exit code. */
  run(values: Values<O>, positionals: string[]): number | Promise<number>;
}

const commonOptions: Options = {
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "v" },
};

export function defineCommand<const O extends Options>(definition: Definition<O>): Command {
  return (title, args) =>
    runCommand(title, () => {
      const { values, positionals } = parse(args, { ...definition.options, ...commonOptions });
      if (!values.help && !values.version) return definition.run(values as Values<O>, positionals);
      console.log(values.help ? definition.help : version());
      return exitCodes.done;
    });
}

/** Node's strict mode refuses the same mistakes, but its messages speak to the tool's author. */
function parse(args: string[], options: Options) {
  const parsed = parseArgs({ args, options, strict: false, tokens: true });
  for (const token of parsed.tokens) {
    if (token.kind !== "option") continue;
    const { name, rawName, value, inlineValue } = token;
    if (!Object.hasOwn(options, name)) throw new UsageError(`Unknown option ${quoted(rawName)}.`);
    if (options[name]?.type === "boolean") {
      if (value !== undefined) throw new UsageError(`${rawName} takes no value.`);
    } else if (!value || (!inlineValue && /^-./.test(value))) {
      throw new UsageError(`${rawName} needs a value.`);
    }
  }
  return parsed;
}

export async function runCommand(
  title: string,
  run: () => number | Promise<number>,
): Promise<number> {
  try {
    return await run();
  } catch (error) {
    if (!(error instanceof CommandError)) throw error;
    console.error(`${title}: ${printable(error.message)}`);
    if (!(error instanceof UsageError)) return exitCodes.failed;
    console.error(`See "${title} --help".`);
    return exitCodes.misused;
  }
}

/** The path is from the bundle, in packages/cli/dist/cjs. */
export function version(): string {
  return createRequire(import.meta.url)("../../../../package.json").version;
}

/** Why a file could not be read or written, such as "permission denied". */
export function reasonOf(error: unknown): string {
  const { errno = 0, message } = error as NodeJS.ErrnoException;
  return getSystemErrorMap().get(errno)?.[1] ?? message;
}
