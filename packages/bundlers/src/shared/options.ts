import { createRequire } from "node:module";
import { invalidOption, type Options, readOptions } from "../../../syntax/src/options.js";
import { builtFile } from "./built-file.js";

/** Globs, which count from the project's root, or RegExps. */
export type FilterPattern = ReadonlyArray<string | RegExp> | string | RegExp | null;

export interface BundlerOptions extends Options {
  /** Files to compile. By default, all of the project's code. */
  include?: FilterPattern;
  /** Files to leave alone. By default `node_modules`, unless `include` is given. */
  exclude?: FilterPattern;
}

export type FileFilter = (filename: string) => boolean;

export interface Settings {
  options: Required<Options>;
  /** Whether the user chose the files. If not, a host's own filter can skip `dependencies`. */
  hasPatterns: boolean;
  filterFrom(root: string): FileFilter;
}

export const dependencies: RegExp = /[\\/]node_modules[\\/]/;

/** A virtual module's name holds a null character. */
const isOwnFile: FileFilter = (filename) =>
  !filename.includes("\0") && !dependencies.test(filename);

function checkPattern(name: string, pattern: unknown): void {
  const isValid = (item: unknown): boolean => typeof item === "string" || item instanceof RegExp;
  if (![pattern ?? []].flat().every(isValid)) {
    throw invalidOption(name, "a glob, a RegExp or an array of them", pattern);
  }
}

/** `extraNames` are the options that one adapter adds and checks itself. */
export function readSettings(raw: BundlerOptions, extraNames: string[] = []): Settings {
  const options = readOptions(raw, ["include", "exclude", ...extraNames]);
  const { include, exclude = include ? [] : dependencies } = raw;
  checkPattern("include", include);
  checkPattern("exclude", exclude);
  if (exclude === dependencies) {
    return { options, hasPatterns: false, filterFrom: () => isOwnFile };
  }
  const globs: typeof import("../globs.js") = createRequire(import.meta.url)(builtFile("globs"));
  return {
    options,
    hasPatterns: true,
    filterFrom: (root) => globs.createFilter(include, exclude, { resolve: root }),
  };
}
