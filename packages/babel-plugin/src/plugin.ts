// The pass as a Babel plugin: when it runs, and what it tells Babel afterwards.
import type { BabelFile, NodePath, PluginObj } from "@babel/core";
import type * as T from "@babel/types";
import { type Options, optionsForFile } from "../../syntax/src/options.js";
import {
  reportLines,
  type SiteRecord,
  summaryLine,
  warningLines,
} from "../../syntax/src/report.js";
import { siteWord } from "../../syntax/src/text-filter.js";
import { restName } from "./compat/regenerator.js";
import { compat } from "./compat/table.js";
import { transform } from "./transform.js";
import { adoptTypes, copy } from "./tree/syntax.js";

/** The plugins that run next rely on bindings and references being current. */
function refreshScopes(program: NodePath<T.Program>, rewritten: Set<T.Statement>): void {
  // Babel caches scopes by node, so only fresh nodes are analysed again.
  program.node.body = program.node.body.map((node) => (rewritten.has(node) ? copy(node) : node));
  program.scope.crawl();
}

function explained(error: unknown): unknown {
  if (!(error instanceof RangeError)) return error;
  const advice = "Split its deepest expression, or exclude the file from the plugin.";
  const message = `rusty-enum: this file nests too deeply for Babel. ${advice}`;
  return new RangeError(message, { cause: error });
}

/** A plugin's key is its name, or else the path that it was loaded from. */
function runsBeside({ opts }: BabelFile, plugin: RegExp): boolean {
  return (opts.plugins as { key: string }[]).some(({ key }) => plugin.test(key));
}

const istanbul = /babel-plugin-istanbul|^istanbul$/;
const reactCompiler = /^react-forget$/;
const regenerator = /transform-regenerator$/;

/** Compiling would set off these faults in code that works without us. */
function protectFromRegenerator(fn: NodePath<T.Function>): void {
  const { node, scope } = fn;
  if (compat.forgetsOuterVariable.appliesTo(node)) scope.removeBinding = scope.removeOwnBinding;
  if (compat.takesRestForConstant.appliesTo(fn)) scope.rename(restName(node) as string);
}

function linesToPrint(filename: string, sites: SiteRecord[], { report }: Options): string[] {
  if (report === "data" || sites.length === 0) return [];
  const reported = report ? [...reportLines(filename, sites), summaryLine(sites, filename)] : [];
  return [...warningLines(filename, sites), ...reported];
}

function compileSites({ code, path }: BabelFile, options: Required<Options>): SiteRecord[] {
  try {
    const { records, rewritten } = transform(path, options);
    if (rewritten.size > 0) refreshScopes(path, rewritten);
    // Babel counts a byte order mark as a column. Editors do not.
    if (code.startsWith("\uFEFF")) {
      const places = records.flatMap((site) => [
        site,
        ...(site.keptArms ?? []),
        ...(site.warnings ?? []),
      ]);
      for (const place of places) if (place.line === 1) place.column--;
    }
    return records;
  } catch (error) {
    throw explained(error);
  }
}

/** Returns whether the file changed. */
function compileFile(file: BabelFile, options: Required<Options>): boolean {
  const { code, opts, metadata } = file;
  const filename = opts.filename ?? "<input>";
  // There is no text when Babel is given a tree, and an escape can spell any word.
  const mayHoldSite = !code || siteWord.test(code) || code.includes("\\u");
  // Coverage would count our guards and their copies as the user's code.
  const isCovered = runsBeside(file, istanbul);
  const sites =
    mayHoldSite && !isCovered ? compileSites(file, optionsForFile(options, filename)) : [];
  Object.assign(metadata, { rustyEnum: { sites } });
  for (const line of linesToPrint(filename, sites, options)) console.warn(line);
  return sites.some((site) => site.compiled);
}

/** Does everything on entering the program, before other plugins have rewritten the arms. */
export function pluginFor(
  types: typeof T,
  options: Required<Options>,
): PluginObj & { name: string } {
  const besideRegenerator = new WeakSet<BabelFile>();
  const run = (file: BabelFile): void => {
    // Each time, since one process may run several versions of Babel.
    adoptTypes(types);
    if (compileFile(file, options) && runsBeside(file, regenerator)) besideRegenerator.add(file);
  };
  return {
    name: "rusty-enum",
    // React Compiler asks to be listed first, and would move arms out of their sites.
    pre(file) {
      if (runsBeside(file, reactCompiler)) run(file);
    },
    visitor: {
      Program(_, { file }) {
        if (!runsBeside(file, reactCompiler)) run(file);
      },
      Function(path, { file }) {
        if (besideRegenerator.has(file)) protectFromRegenerator(path);
      },
    },
  };
}
