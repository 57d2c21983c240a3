import { createRequire } from "node:module";
import babel from "@babel/core";
import type { SiteRecord } from "rusty-enum/babel";
import { dialectOf, type SourceFile } from "../program.js";
import { describeLeft, type OutputWithSites, outputFormat, type Settings } from "./tool.js";

const require = createRequire(import.meta.url);

export interface BabelSettings extends Settings {
  reactNative?: boolean;
}

export function parseOptions(file: SourceFile): babel.TransformOptions {
  const { typescript, jsx } = dialectOf(file);
  const plugins: babel.ParserOptions["plugins"] = ["decorators-legacy"];
  if (typescript) plugins.push("typescript");
  if (jsx) plugins.push("jsx");
  return {
    // React Native's preset does not know `.cts`.
    filename: file.name.replace(/\.cts$/, ".ts"),
    babelrc: false,
    configFile: false,
    browserslistConfigFile: false,
    sourceType: file.format === "module" ? "module" : "script",
    parserOpts: { plugins, allowReturnOutsideFunction: file.format === "commonjs" },
  };
}

// Babel sets a preset up anew for each options object that it has not seen, so these are constants.
const targets = {
  /** Chrome 58 has all of ES2017 and nothing later. */
  es2017: { targets: { chrome: "58" }, modules: false },
  es5: { targets: { ie: "11" }, modules: false },
};
const legacy = { version: "legacy" };
/** A release build that leaves imports to Metro, and JSX to the preset that knows our pragma. */
const reactNative = {
  dev: false,
  enableBabelRuntime: false,
  disableImportExportTransform: true,
  useTransformReactJSXExperimental: true,
};

function lowering(file: SourceFile, settings: BabelSettings) {
  const { typescript, jsx, pragma, decorators, using } = dialectOf(file);
  const plugins: babel.PluginItem[] = [];
  const presets: babel.PluginItem[] = [];
  if (settings.keepSyntax) return { plugins, presets };
  if (decorators) plugins.push([require("@babel/plugin-proposal-decorators"), legacy]);
  if (using) plugins.push(require("@babel/plugin-transform-explicit-resource-management"));
  if (outputFormat(file, settings) !== file.format) {
    plugins.push(require("@babel/plugin-transform-modules-commonjs"));
  }
  // Its preset refuses static blocks, and asks for this plugin.
  if (settings.reactNative) plugins.push(require("@babel/plugin-transform-class-static-block"));
  if (settings.target) presets.push([require("@babel/preset-env"), targets[settings.target]]);
  if (jsx) presets.push([require("@babel/preset-react"), { pragma }]);
  if (settings.reactNative) presets.push([require("@react-native/babel-preset"), reactNative]);
  else if (typescript) presets.push([require("@babel/preset-typescript"), { jsxPragma: pragma }]);
  return { plugins, presets };
}

/** Presets share one pass with our plugin, as in a user's config, so they see its scope data. */
export function withBabel(file: SourceFile, settings: BabelSettings): OutputWithSites {
  const { plugins, presets } = lowering(file, settings);
  const options = settings.plugin && { report: "data", ...settings.plugin };
  if (options) plugins.unshift([require("rusty-enum/babel").default, options]);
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
    format: outputFormat(file, settings),
    code: result.code,
    map: result.map ? JSON.stringify(result.map) : undefined,
    sites,
    left: describeLeft(sites),
  };
}
