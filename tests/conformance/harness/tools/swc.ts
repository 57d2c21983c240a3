import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import swc from "@swc/core";
import { dialectOf, type SourceFile } from "../program.js";
import { describeLeft, type Output, outputFormat, type Settings } from "./tool.js";

const require = createRequire(import.meta.url);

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
  return describeLeft(JSON.parse(JSON.parse(output).rustyEnum ?? "[]"));
}

export function withSwc(file: SourceFile, settings: SwcSettings): Output {
  const { typescript, jsx, pragma, decorators, using } = dialectOf(file);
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
      transform: {
        react: settings.keepSyntax ? { runtime: "preserve" } : { pragma },
        legacyDecorator: decorators,
        useDefineForClassFields: true,
      },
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
