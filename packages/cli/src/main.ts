// The `rusty-enum` command. Each subcommand is a bundle of its own, loaded only when asked for.
import { createRequire } from "node:module";
import { type Command, exitCodes, runCommand, UsageError, version } from "./command.js";
import { quoted } from "./printable.js";

/** Each name is also that of a bundle beside this one, which exports `command`. */
const summaries = new Map<string, string>([
  ["generate", "Write types and descriptions from a JSON Schema or an OpenAPI file"],
  ["migrate", "Convert code from ts-pattern and neverthrow"],
]);

const help = `Usage: rusty-enum <command> [options]

Commands:
${[...summaries].map(([name, summary]) => `  ${name.padEnd(15)}${summary}`).join("\n")}

Options:
  -h, --help     Show this help, or that of a command
  -v, --version  Show the version`;

async function main([name, ...args]: string[]): Promise<number> {
  if (name !== undefined && summaries.has(name)) {
    const { command }: { command: Command } = createRequire(import.meta.url)(`./${name}.js`);
    return command(`rusty-enum ${name}`, args);
  }
  return runCommand("rusty-enum", () => {
    if (name === "--help" || name === "-h") console.log(help);
    else if (name === "--version" || name === "-v") console.log(version());
    else if (name === undefined) throw new UsageError(`Give a command: ${choices()}.`);
    else if (name.startsWith("-")) throw new UsageError(`Unknown option ${quoted(name)}.`);
    else throw new UsageError(`Unknown command ${quoted(name)}. Choose from: ${choices()}.`);
    return exitCodes.done;
  });
}

const choices = (): string => [...summaries.keys()].join(", ");

// A reader such as `head` may leave before the output ends. The work goes on without it.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

main(process.argv.slice(2)).then((code) => {
  process.exitCode = code;
});
