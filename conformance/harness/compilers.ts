// Both compilers behind one signature, through the package's public entries.
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import babel from "@babel/core";
import swc from "@swc/core";
import type { Options, SiteRecord } from "rusty-enum/babel";
import { dialectOf, type SourceFile } from "./program.js";

const require = createRequire(import.meta.url);

export interface Settings {
  /** Our plugin's options. Without them the host runs alone. */
  plugin?: Partial<Options> | undefined;
  /** Print types, JSX and `using` as they are: output to read, not to run. */
  keepSyntax?: boolean;
  target?: "es2017";
  commonjs?: boolean;
  sourceMap?: boolean;
}

export interface Output extends SourceFile {
  map?: string | undefined;
  /** One line for each site that the plugin left to the runtime. */
  left: string[];
}

export interface BabelOutput extends Output {
  sites: SiteRecord[];
}

function describeLeft({ line, column, reason, message }: SiteRecord): string {
  return `${line}:${column} (${reason}): ${message}`;
}

function outputFormat(file: SourceFile, { commonjs }: Settings): SourceFile["format"] {
  const converted = commonjs && file.format === "module" && !dialectOf(file).topLevelAwait;
  return converted ? "commonjs" : file.format;
}

export function parseOptions(file: SourceFile): babel.TransformOptions {
  const { typescript, jsx } = dialectOf(file);
  const plugins: babel.ParserOptions["plugins"] = ["decorators-legacy"];
  if (typescript) plugins.push("typescript");
  if (jsx) plugins.push("jsx");
  return {
    filename: file.name,
    babelrc: false,
    configFile: false,
    browserslistConfigFile: false,
    sourceType: file.format === "module" ? "module" : "script",
    parserOpts: { plugins, allowReturnOutsideFunction: file.format === "commonjs" },
  };
}

/** Chrome 58 has all of ES2017 and nothing later. */
const es2017 = { targets: { chrome: "58" }, modules: false };

/** Presets share one pass with our plugin, as in a user's config, so they see its scope data. */
export function withBabel(file: SourceFile, settings: Settings): BabelOutput {
  const { typescript, jsx, using } = dialectOf(file);
  const format = outputFormat(file, settings);
  const plugins: babel.PluginItem[] = [];
  const presets: babel.PluginItem[] = [];
  if (settings.plugin) plugins.push([require("rusty-enum/babel").default, settings.plugin]);
  if (!settings.keepSyntax) {
    if (using) plugins.push(require("@babel/plugin-transform-explicit-resource-management"));
    if (settings.target) presets.push([require("@babel/preset-env"), es2017]);
    if (jsx) presets.push(require("@babel/preset-react"));
    if (typescript) presets.push(require("@babel/preset-typescript"));
  }
  if (format !== file.format) plugins.push(require("@babel/plugin-transform-modules-commonjs"));
  const result = babel.transformSync(file.code, {
    ...parseOptions(file),
    plugins,
    presets,
    compact: false,
    sourceMaps: settings.sourceMap ?? false,
  });
  if (typeof result?.code !== "string") throw new Error(`Babel gave no code for ${file.name}.`);
  const { rustyEnum } = result.metadata as { rustyEnum?: { sites: SiteRecord[] } };
  const sites = rustyEnum?.sites ?? [];
  return {
    name: file.name,
    format,
    code: result.code,
    map: result.map ? JSON.stringify(result.map) : undefined,
    sites,
    left: sites.filter((site) => !site.compiled).map(describeLeft),
  };
}

export interface SwcSettings extends Settings {
  runPluginFirst?: boolean;
  minify?: boolean;
}

function wasmPath(): string {
  const chosen = process.env.RUSTY_ENUM_WASM;
  return chosen ? resolve(chosen) : require.resolve("rusty-enum/swc");
}

/** @swc/core drops a plugin's diagnostics, so `report: "data"` sends the sites as its output. */
function leftBySwc({ output = "{}" }: { output?: string }): string[] {
  return JSON.parse(JSON.parse(output).rustyEnum ?? "[]").map(describeLeft);
}

export function withSwc(file: SourceFile, settings: SwcSettings): Output {
  const { typescript, jsx, using } = dialectOf(file);
  const format = outputFormat(file, settings);
  const lowerUsing = using && !settings.keepSyntax;
  const result = swc.transformSync(file.code, {
    filename: file.name,
    swcrc: false,
    configFile: false,
    isModule: file.format === "commonjs" ? "commonjs" : file.format === "module",
    sourceMaps: settings.sourceMap ?? false,
    inputSourceMap: false,
    minify: settings.minify ?? false,
    ...(format !== file.format && { module: { type: "commonjs" } }),
    jsc: {
      parser: typescript
        ? { syntax: "typescript", tsx: jsx, decorators: true }
        : { syntax: "ecmascript", jsx, explicitResourceManagement: true },
      target: settings.target ?? (lowerUsing ? "es2022" : "esnext"),
      preserveAllComments: !settings.minify,
      ...(settings.keepSyntax && { transform: { react: { runtime: "preserve" } } }),
      ...(settings.minify && { minify: { compress: true, mangle: true } }),
      experimental: {
        cacheRoot: join(tmpdir(), "rusty-enum-conformance"),
        keepImportAttributes: true,
        runPluginFirst: settings.runPluginFirst ?? false,
        plugins: settings.plugin ? [[wasmPath(), { report: "data", ...settings.plugin }]] : [],
      },
    },
  });
  const left = leftBySwc(result as { output?: string });
  return { name: file.name, format, code: result.code, map: result.map, left };
}
