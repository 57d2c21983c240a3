// `rusty-enum migrate`: converts code from ts-pattern and neverthrow.
import { accessSync, constants } from "node:fs";
import { dirname } from "node:path";
import {
  type Command,
  CommandError,
  defineCommand,
  exitCodes,
  reasonOf,
  UsageError,
} from "./command.js";
import { readText } from "./migrate/files.js";
import { type FilePlan, plan } from "./migrate/plan.js";
import { diffOf, isChanged, shown, showProgress, summaryOf } from "./migrate/report.js";
import { writeWhole } from "./write-whole.js";

const help = `Usage: rusty-enum migrate <paths> [options]

Converts code from ts-pattern and neverthrow. It shows what it would change, and
lists each site that it leaves, with the reason.

Options:
      --write        Change the files
      --partial      Convert uses of neverthrow even where a linked one is left
      --syntax-only  Load no types for ts-pattern: quicker, but less tidy
  -h, --help         Show this help`;

/** Files that pass Results to each other work only if all change, so all are checked first. */
function checkWritable({ file }: FilePlan): void {
  try {
    accessSync(file.path, constants.W_OK);
    accessSync(dirname(file.path), constants.W_OK);
  } catch (error) {
    throw new CommandError(
      `Cannot write ${shown(file.path)}: ${reasonOf(error)}. No file was changed.`,
    );
  }
  if (readText(file.path).text !== file.text) {
    throw new CommandError(`${shown(file.path)} was edited meanwhile. No file was changed.`);
  }
}

export const command: Command = defineCommand({
  help,
  options: {
    write: { type: "boolean" },
    partial: { type: "boolean" },
    "syntax-only": { type: "boolean" },
  },
  run({ write, partial, "syntax-only": syntaxOnly }, paths) {
    if (paths.length === 0)
      throw new UsageError("Give the files or folders to convert, such as src.");
    const planned = plan(paths, { partial, syntaxOnly, onProgress: showProgress });
    const changed = planned.files.filter(isChanged);
    if (write) {
      changed.forEach(checkWritable);
      for (const { file, text } of changed) writeWhole(file.path, file.mark + text);
    } else {
      for (const each of changed) console.log(`${diffOf(each)}\n`);
    }
    console.log(summaryOf(planned, write ? changed.length : undefined));
    return exitCodes.done;
  },
});
