// What bundlers run on a file after our compiler has had it.
import { transformSync as esbuildTransform } from "esbuild";
import { minifySync, transformSync as oxcTransform } from "rolldown/utils";
import { dialectOf, type SourceFile } from "../program.js";
import { outputFormat } from "./tool.js";

/** Oxc's transform, which is Vite's and Rolldown's. */
export function withOxc<File extends SourceFile>(file: File): File {
  const { pragma, using } = dialectOf(file);
  const { code, errors } = oxcTransform(file.name.replace(/\.cts$/, ".ts"), file.code, {
    tsconfig: false,
    sourceType: file.format,
    target: using ? "es2022" : "esnext",
    decorator: { legacy: true },
    jsx: { runtime: "classic", pragma, pure: false },
  });
  if (errors[0]) throw new Error(`Oxc refuses ${file.name}: ${errors[0].message}`);
  return { ...file, code };
}

/** Oxc's minifier, which is Vite's. */
export function minified<File extends SourceFile>(file: File): File {
  const { code, errors } = minifySync(file.format === "module" ? "a.mjs" : "a.cjs", file.code, {
    ...(file.format === "module" && { module: true }),
    mangle: { toplevel: file.format !== "script" },
  });
  if (errors[0]) throw new Error(`${file.name} cannot be minified: ${errors[0].message}`);
  return { ...file, code };
}

export function withEsbuild<File extends SourceFile>(file: File): File {
  const { typescript, jsx, pragma } = dialectOf(file);
  const format = outputFormat(file, {});
  const { code } = esbuildTransform(file.code, {
    sourcefile: file.format === "module" ? "a.mts" : "a.cjs",
    loader: `${typescript ? "ts" : "js"}${jsx ? "x" : ""}`,
    target: "node20",
    ...(format !== file.format && { format: "cjs", banner: '"use strict";' }),
    jsxFactory: pragma,
    jsxSideEffects: true,
    tsconfigRaw: { compilerOptions: { experimentalDecorators: true } },
    logLevel: "silent",
  });
  return { ...file, format, code };
}
